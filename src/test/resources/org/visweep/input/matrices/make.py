"""Writes the files named below. Run it in this folder; README.md gives the versions."""
import gzip

import numpy as np
import openpyxl
import pandas as pd
import scipy.io
import scipy.sparse as sparse

M = np.array([[4, -1.5, 0], [2, 0.25, 1000.5], [0, -8, 3], [7, 0, -0.125]])
q = np.array([1, -2, 3])

np.savez("arrays.npz", M=M, q=q, B=M > 0, note=np.array("text"))
np.savez_compressed("alone.npz", M)
for layout in "csr", "csc", "coo", "dia":
    sparse.save_npz(f"{layout}.npz", sparse.csr_array(M).asformat(layout))
sparse.save_npz("bsr.npz", sparse.bsr_array(M, blocksize=(2, 3)), compressed=False)
sparse.save_npz("sparse-vector.npz", sparse.coo_array(q))
scipy.io.savemat("logical.mat", {"B": M > 0, "SB": sparse.csc_array(M > 0)})
for name in "comma.csv", "coordinate.mtx", "savetxt.txt":
    with open(name, "rb") as plain, open(name + ".gz", "wb") as packed:
        packed.write(gzip.compress(plain.read(), mtime=0))

named = pd.DataFrame(M, columns=["a", "b", "c"], index=["n", "e", "s", "w"])
with pd.ExcelWriter("pandas.xlsx") as book:
    pd.DataFrame(M).to_excel(book, sheet_name="default")
    pd.DataFrame(M).to_excel(book, sheet_name="bare", header=False, index=False)
    pd.DataFrame(M).to_excel(book, sheet_name="numbered", index=False)
    named.to_excel(book, sheet_name="My costs", startrow=2, startcol=1)
    pd.Series([3, None, 4]).to_excel(book, sheet_name="gap", header=False, index=False)

book = openpyxl.Workbook()
for row in [["Costs, case 2"], [], ["x1", "x2", "x3"], ["=2*2", "=-A4*0.375", 0], *M[1:].tolist()]:
    book.active.append(row)
book.create_sheet("empty")
book.save("uncalculated.xlsx")

with pd.ExcelWriter("xlsxwriter.xlsx", engine="xlsxwriter") as book:
    pd.Series([1, "=A1*2"]).to_excel(book, sheet_name="unknown", header=False, index=False)
    pd.Series([0, 1]).to_excel(book, sheet_name="given", header=["q"], index=False)
    book.sheets["given"].write_formula("A3", "=A2+2", None, 2)
    pd.Series([2.5, "1,400"]).to_excel(book, sheet_name="text", header=False, index=False)

days = pd.DataFrame(M, columns=["a", "b", "c"], index=pd.date_range("2024-01-30", periods=4, name="day"))
for file, is_iso in [("dates.xlsx", False), ("iso-dates.xlsx", True)]:
    with pd.ExcelWriter(file, engine="openpyxl") as book:
        book.book.iso_dates = is_iso
        days.assign(remark=["old", None, "see\nbelow", None]).to_excel(book, sheet_name="rows")
        days.T.to_excel(book, sheet_name="columns")
        days.reset_index()[["a", "day", "b"]].to_excel(book, sheet_name="among", index=False)
