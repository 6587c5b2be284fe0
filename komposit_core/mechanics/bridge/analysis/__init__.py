"""Moving loads and continuous spans. It needs numpy, so it is imported only on demand."""
