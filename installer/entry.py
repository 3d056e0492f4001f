"""Where the built application starts, and each of its worker processes too."""

import multiprocessing
import sys

if __name__ == "__main__":
    multiprocessing.freeze_support()
    if sys.argv[1:] == ["--self-check"]:
        from installer.self_check import check

        sys.exit(check())
    from app.cli import main

    sys.exit(main())
