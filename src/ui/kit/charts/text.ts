import type { Quantity } from '../../../numerics/core/description.ts';

/** Plotly reads tags, entities, `%{…}` and `$…$` in its strings. This keeps text text. */
export function plain(text: string): string {
  return text.replace(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A quantity's symbol in Plotly's markup. */
export function symbolMarkup(symbol: string): string {
  const [base, subscript] = plain(symbol).split('_');
  return `<i>${base}</i>${subscript ? `<sub>${subscript}</sub>` : ''}`;
}

/** "Density ρ (kg/m³)", in Plotly's markup. */
export function axisTitle({ name, symbol, unit }: Omit<Quantity, 'key'>): string {
  return [plain(name), symbol && symbolMarkup(symbol), unit && `(${plain(unit)})`]
    .filter(Boolean)
    .join(' ');
}
