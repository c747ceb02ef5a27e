// Places a small acyclic graph in rows, with each node above its arguments. The page and TikZ share these places.
#pragma once

#include <vector>

#include "terms/ids.hpp"

namespace gtes {

// In CSS pixels, from the top left.
struct Point {
  int x;
  int y;
};

// Its start, and then two control points and an end for each cubic piece.
using Curve = std::vector<Point>;

struct LayeredLayout {
  static constexpr int nodeHeight = 30;

  struct Node {
    int width;
    Point centre{};
  };
  struct Arc {
    std::uint32_t from;  // Indexes of nodes; `from` is the greater.
    std::uint32_t to;
    int port;  // Where it leaves its node, from the centre.
    Curve curve{};
    Point label{};
  };

  // Fills in all places. The arcs must be in order of `from`.
  void arrange();
  // A bow from the centre of one node to that of another, around the rest if it can.
  Curve bow(std::uint32_t one, std::uint32_t other) const;

  std::vector<Node> nodes;
  std::vector<Arc> arcs;
  Point size{};
};

}  // namespace gtes
