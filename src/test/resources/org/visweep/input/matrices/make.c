/* Writes v73.mat. Run it in this folder: cc make.c -lmatio -o make && ./make && rm make */
#include <matio.h>

static size_t shape[] = {4, 3}, one[] = {1, 1};
static double m[] = {4, 2, 0, 7, -1.5, 0.25, -8, 0, 0, 1000.5, 3, -0.125};
static double stored[] = {4, 2, 7, -1.5, 0.25, -8, 1000.5, 3, -0.125};
static mat_sparse_t s = {9, (mat_uint32_t[]){0, 1, 3, 0, 1, 2, 1, 2, 3}, 9, (mat_uint32_t[]){0, 3, 6, 9}, 4, 9, stored};
static mat_sparse_t sb = {6, (mat_uint32_t[]){0, 1, 3, 1, 1, 2}, 6, (mat_uint32_t[]){0, 3, 4, 6}, 4, 6, (mat_uint8_t[]){1, 1, 1, 1, 1, 1}};

static matvar_t *structure(const char *name, const char *field, matvar_t *value, const char *other, matvar_t *second) {
  matvar_t *result = Mat_VarCreateStruct(name, 2, one, (const char *[]){field, other}, 2);
  Mat_VarSetStructFieldByName(result, field, 0, value);
  Mat_VarSetStructFieldByName(result, other, 0, second);
  return result;
}

int main(void) {
  float f[12];
  mat_uint8_t b[12];
  for (int i = 0; i < 12; i++) f[i] = m[i], b[i] = m[i] > 0;
  matvar_t *variables[] = {
      Mat_VarCreate("M", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, shape, m, 0),
      Mat_VarCreate("S", MAT_C_SPARSE, MAT_T_DOUBLE, 2, shape, &s, 0),
      Mat_VarCreate("F", MAT_C_SINGLE, MAT_T_SINGLE, 2, shape, f, 0),
      Mat_VarCreate("B", MAT_C_UINT8, MAT_T_UINT8, 2, shape, b, MAT_F_LOGICAL),
      Mat_VarCreate("SB", MAT_C_SPARSE, MAT_T_UINT8, 2, shape, &sb, MAT_F_LOGICAL),
      Mat_VarCreate("I", MAT_C_INT16, MAT_T_INT16, 2, (size_t[]){2, 3}, (mat_int16_t[]){1, 4, -2, 5, 3, -6}, 0),
      Mat_VarCreate("z", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, one, &(mat_complex_split_t){m, m}, MAT_F_COMPLEX),
      Mat_VarCreate("cube", MAT_C_DOUBLE, MAT_T_DOUBLE, 3, (size_t[]){2, 2, 2}, m, 0),
      Mat_VarCreate("empty", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, (size_t[]){0, 3}, NULL, 0),
      Mat_VarCreate("note", MAT_C_CHAR, MAT_T_UINT8, 2, (size_t[]){1, 4}, "text", 0),
      structure("Problem", "A", Mat_VarCreate("A", MAT_C_SPARSE, MAT_T_DOUBLE, 2, shape, &s, 0), "aux",
                structure("aux", "M", Mat_VarCreate("M", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, shape, m, 0), "q",
                          Mat_VarCreate("q", MAT_C_DOUBLE, MAT_T_DOUBLE, 2, (size_t[]){3, 1}, (double[]){1, -2, 3}, 0)))};
  mat_t *file = Mat_CreateVer("v73.mat", NULL, MAT_FT_MAT73);
  for (int i = 0; i < sizeof variables / sizeof *variables; i++) {
    Mat_VarWrite(file, variables[i], i == 0 ? MAT_COMPRESSION_ZLIB : MAT_COMPRESSION_NONE);
  }
  return Mat_Close(file);
}
