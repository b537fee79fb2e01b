"""Usage: pandas_batch.py IN OUT   Reads, works out and writes the table that `fbr --batch` does."""
import sys

import pandas as pd
from numpy_sweep import size

table = pd.read_csv(sys.argv[1])
table["height"], table["weight"] = size(table["u_0"], table["d_b"], table["k"], 0.9)
table.to_csv(sys.argv[2], index=False, float_format="%g")
