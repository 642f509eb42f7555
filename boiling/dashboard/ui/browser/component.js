// All the code that one of our components has of its own. It may arrive before the scripts.

export default (part) => {
  const data = JSON.parse(new TextDecoder().decode(part.data));
  const mount = () => window.boilingMounts["NAME"]({ ...part, data });
  if (window.boilingMounts) mount();
  else addEventListener("boiling-scripts", mount, { once: true });
};
