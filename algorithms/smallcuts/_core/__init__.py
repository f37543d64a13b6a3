"""Parts that several problems share. They import no problem's package."""
