"""The general methods for plain surfaces, and how far measurements bear them out."""
