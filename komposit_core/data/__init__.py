"""Tables and starter files that ship with Komposit."""
