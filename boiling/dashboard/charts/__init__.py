"""From results to Plotly figures. Nothing here imports Streamlit."""
