"""The bundled design codes, one package each."""
