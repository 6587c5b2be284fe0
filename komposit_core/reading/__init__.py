"""From what users type to the model."""
