import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';
import './controls.css';

interface Props extends ComponentProps<'button'> {
  look?: 'plain' | 'primary' | 'quiet' | 'link';
  icon?: IconName;
}

export function Button({ look = 'plain', icon, className = '', ...rest }: Props): ReactNode {
  return (
    <button type="button" className={`button ${look} ${className}`} {...rest}>
      {icon && <Icon name={icon} />}
      {rest.children}
    </button>
  );
}

export function IconButton({
  label,
  className = '',
  ...rest
}: Props & { icon: IconName; label: string }): ReactNode {
  return (
    <Button
      look="quiet"
      className={`square ${className}`}
      aria-label={label}
      title={label}
      {...rest}
    />
  );
}
