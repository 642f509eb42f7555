// The end of the scripts, which are joined into one and sent once.

export default ({ setTriggerValue }) => {
  window.boilingWake = () => setTriggerValue("wake", Date.now());
  watchConnection();
  window.boilingMounts = { controls: mountControls, inputs: mountInputs, charts: mountCharts, live: mountLive };
  dispatchEvent(new Event("boiling-scripts"));
};
