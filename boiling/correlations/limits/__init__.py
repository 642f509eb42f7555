"""What bounds nucleate boiling: free convection, the peak and the film."""
