/** Made by scripts/case-pictures.ts. */
declare module 'virtual:case-pictures' {
  type Picture = import('../../../catalogue/gallery/picture.ts').Picture;
  const byId: Record<string, Picture>;
  export default byId;
}
