"""Compare: any methods side by side."""
