// The baseline for bench/pentominoes: counts the tilings of a box of 60 cells on a bit board. It
// fills the first empty cell, with the shortest side fastest, on one thread and with no symmetry cut.
#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <vector>

namespace {

using Point = std::array<int, 3>;

constexpr int kPieces = 12;
constexpr int kCells = 60;

// Five cells for each piece, each as two digits.
constexpr int kShapes[kPieces][5] = {
    {1, 2, 10, 11, 21},  {0, 1, 2, 3, 4},     {0, 10, 20, 30, 31}, {0, 10, 20, 21, 31},
    {0, 1, 10, 11, 20},  {0, 1, 2, 11, 21},   {0, 2, 10, 11, 12},  {0, 10, 20, 21, 22},
    {0, 10, 11, 21, 22}, {1, 10, 11, 12, 21}, {1, 10, 11, 21, 31}, {0, 1, 11, 21, 22}};

std::vector<uint64_t> placements[kCells][kPieces];

// Zero if the piece sticks out. Its first cell goes to the origin.
uint64_t Place(int piece, Point axes, int signs, int origin, Point box) {
  const Point at = {origin % box[0], origin / box[0] % box[1], origin / box[0] / box[1]};
  uint64_t mask = 0;
  for (int cell : kShapes[piece]) {
    const Point offset = {cell / 10 - kShapes[piece][0] / 10, cell % 10 - kShapes[piece][0] % 10, 0};
    int bit = 0;
    for (int i = 2; i >= 0; i--) {
      const int coordinate = at[i] + offset[axes[i]] * (signs >> i & 1 ? -1 : 1);
      if (coordinate < 0 || coordinate >= box[i]) return 0;
      bit = bit * box[i] + coordinate;
    }
    mask |= uint64_t{1} << bit;
  }
  return mask;
}

long Count(uint64_t board, unsigned unused) {
  if (unused == 0) return 1;
  long total = 0;
  const int cell = __builtin_ctzll(~board);
  for (unsigned rest = unused; rest != 0; rest &= rest - 1) {
    const int piece = __builtin_ctz(rest);
    for (uint64_t mask : placements[cell][piece]) {
      if ((mask & board) == 0) total += Count(board | mask, unused & ~(1U << piece));
    }
  }
  return total;
}

}  // namespace

int main(int argc, char** argv) {
  Point box = {1, 1, 1};
  for (int i = 1; i < argc && i <= 3; i++) box[i - 1] = std::atoi(argv[i]);
  std::sort(box.begin(), box.end());
  if (box[0] < 1 || box[0] * box[1] * box[2] != kCells) {
    std::fputs("Give the sides of a box of 60 cells.\n", stderr);
    return 2;
  }
  for (int piece = 0; piece < kPieces; piece++) {
    std::set<uint64_t> masks;
    Point axes = {0, 1, 2};
    do {
      for (int k = 0; k < 8 * kCells; k++) masks.insert(Place(piece, axes, k % 8, k / 8, box));
    } while (std::next_permutation(axes.begin(), axes.end()));
    masks.erase(0);
    for (uint64_t mask : masks) placements[__builtin_ctzll(mask)][piece].push_back(mask);
  }
  std::printf("%ld\n", Count(0, (1U << kPieces) - 1));
}
