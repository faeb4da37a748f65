"""One module or folder per output. None of them knows which machine it has."""
