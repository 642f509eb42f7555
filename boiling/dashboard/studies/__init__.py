"""What each page asks and computes, free of Streamlit: inputs, examples, tables and lessons."""
