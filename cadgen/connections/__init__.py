"""How a coupling's half meets its machine. Each kind sizes, checks, shapes, draws and lists itself."""
