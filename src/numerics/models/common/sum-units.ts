import type { ModelDescription } from './description.ts';

const PER_VOLUME = { mass: 'kg/m³', momentum: 'kg/(m² s)', energy: 'J/m³' };

/** The unit of a conserved density, such as "gas mass". A scalar law's has none. */
export function unitOfSum({ sumUnits }: Pick<ModelDescription, 'sumUnits'>, name: string): string {
  const usual = Object.entries(PER_VOLUME).find(([kind]) => name.includes(kind));
  return sumUnits?.[name] ?? usual?.[1] ?? '';
}
