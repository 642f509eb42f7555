"""All that the library does not need, and the only code with Streamlit or Plotly."""
