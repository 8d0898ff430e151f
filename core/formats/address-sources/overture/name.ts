export const OVERTURE = 'Overture Maps';
export const OVERTURE_CATALOGUE = 'https://stac.overturemaps.org/catalog.json';
