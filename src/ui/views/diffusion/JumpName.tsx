import type { ReactNode } from 'react';
import { RunLabel } from '../../kit/charts/RunLabel.tsx';
import type { Display } from '../../state/display.ts';
import { pickJump } from '../../state/viewing.ts';
import { familyName, type FollowedJump, nameJump } from './jump.ts';

/** Which jump it is, with a choice of family where it has several. */
export function JumpName({ display, jump }: { display: Display; jump: FollowedJump }): ReactNode {
  const name = familyName(display, jump.family);
  const family =
    jump.families.length > 1 ? (
      <select
        className="jump-family"
        aria-label="Wave family of the jump"
        value={jump.family}
        onChange={({ target }) => pickJump({ x: jump.x, family: Number(target.value) })}
      >
        {jump.families.map((each) => (
          <option key={each} value={each}>
            {familyName(display, each)}
          </option>
        ))}
      </select>
    ) : (
      name
    );
  return (
    <>
      <RunLabel>{nameJump(display, jump)}</RunLabel>
      {name && (
        <>
          {' '}
          <span className="jump-family-name">({family})</span>
        </>
      )}
    </>
  );
}
