import type { ReactNode } from 'react';
import { parseNumber } from '../../../scenario/formula/parse-number.ts';
import { Button } from '../../kit/controls/Button.tsx';
import { NOT_A_NUMBER, spell, TypedInput } from '../../kit/controls/TypedField.tsx';
import { notify } from '../../kit/notices.ts';
import type { Display } from '../../state/display.ts';
import { useExplorer } from '../../state/store.ts';
import { pickJump } from '../../state/viewing.ts';
import { followedJump } from '../diffusion/jump.ts';
import { JumpName } from '../diffusion/JumpName.tsx';

function type(text: string): void {
  const x = parseNumber(text);
  if (x === undefined) notify(NOT_A_NUMBER);
  else pickJump({ x });
}

/** This view has no solution to click on, so the place is typed. */
export function FollowedJump({ display }: { display: Display }): ReactNode {
  const isPicked = useExplorer(({ jump }) => jump !== undefined);
  const jump = followedJump(display);
  if (!jump) return null;
  return (
    <div className="row followed-jump">
      <span>
        These charts are of <JumpName display={display} jump={jump} />.
      </span>
      <label>
        Take the one near <i>x</i> ={' '}
        <TypedInput value={spell(Number(jump.x.toPrecision(6)))} onCommit={type} />
      </label>
      <Button disabled={!isPicked} onClick={() => pickJump()}>
        Default jump
      </Button>
    </div>
  );
}
