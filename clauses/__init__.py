"""The bundled clause catalogues, one TOML file a code."""
