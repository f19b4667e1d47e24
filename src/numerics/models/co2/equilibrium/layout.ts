/** Where `derive` keeps each of a slot's values. The state is (ρ, ρu, E). */
export const VELOCITY = 0;
export const PRESSURE = 1;
export const TEMPERATURE = 2;
export const ALPHA = 3;
export const SOUND_SPEED = 4;
export const GRUENEISEN = 5;
export const EXTRA = 6;
