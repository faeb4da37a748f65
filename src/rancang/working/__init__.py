"""How a calculation is recorded: sheets, formulas, picks and passes. It holds no engineering."""
