"""The `komposit` command: one module a subcommand."""
