"""``python -m cutbench``."""

from cutbench._cli.main import main

if __name__ == "__main__":
    main()
