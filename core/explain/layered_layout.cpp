// After Sugiyama: a long arc gets a narrow cell in each row that it passes, and cells move towards their neighbours.
#include "explain/layered_layout.hpp"

#include <algorithm>
#include <cstdlib>

namespace gtes {
namespace {

constexpr int leastRowPitch = 68;
constexpr int greatestRowPitch = 150;
constexpr int cellGap = 22;
constexpr int halfNode = LayeredLayout::nodeHeight / 2;
constexpr Point layoutMargin{30, 40};  // Room for bows.
constexpr int leastLayoutWidth = 300;
constexpr int sweepCount = 9;

Point between(Point from, Point to, int percent) {
  return {from.x + (to.x - from.x) * percent / 100, from.y + (to.y - from.y) * percent / 100};
}

// The first cells are the nodes. Row 0 is the lowest.
class CellRows {
 public:
  struct Cell {
    int width;
    int row;
    int x = 0;
  };

  explicit CellRows(const LayeredLayout& layout) {
    for (const LayeredLayout::Node& node : layout.nodes) cells.push_back({node.width, 0});
    for (const LayeredLayout::Arc& arc : layout.arcs) {
      cells[arc.from].row = std::max(cells[arc.from].row, cells[arc.to].row + 1);
      topRow = std::max(topRow, cells[arc.from].row);
    }
    for (const LayeredLayout::Arc& arc : layout.arcs) {
      std::uint32_t above = arc.from;
      for (int row = cells[arc.from].row - 1; row >= cells[arc.to].row; --row) {
        const std::uint32_t below = row == cells[arc.to].row ? arc.to : sizeOf(cells);
        if (below != arc.to) cells.push_back({0, row});
        ties_.push_back({above, below, above == arc.from ? 2 * arc.port : 0});
        above = below;
      }
    }
    for (int sweep = 0; sweep < sweepCount; ++sweep) {
      const bool isUpward = sweep % 2 == 0;
      for (int step = 0; step <= topRow; ++step) settle(isUpward ? step : topRow - step, isUpward);
    }
  }

  std::vector<Cell> cells;
  int topRow = 0;

 private:
  struct Tie {
    std::uint32_t above;
    std::uint32_t below;
    int offset;
  };

  // The row's cells, each at the mean of its neighbours in the row before, from left to right.
  std::vector<std::uint32_t> pulled(int row, bool isUpward) {
    std::vector<int> sums(cells.size());
    std::vector<int> counts(cells.size());
    for (const auto [above, below, offset] : ties_) {
      sums[isUpward ? above : below] += isUpward ? cells[below].x - offset : cells[above].x + offset;
      ++counts[isUpward ? above : below];
    }
    std::vector<std::uint32_t> order;
    for (std::uint32_t cell = 0; cell < cells.size(); ++cell) {
      if (cells[cell].row != row) continue;
      if (counts[cell] > 0) cells[cell].x = sums[cell] / counts[cell];
      const auto isFurther = [&](std::uint32_t other) { return cells[other].x > cells[cell].x; };
      order.insert(std::find_if(order.begin(), order.end(), isFurther), cell);
    }
    return order;
  }

  // Pushing overlaps to the right parts the cells, and so does pushing them to the left. So does the mean of both.
  void settle(int row, bool isUpward) {
    const std::vector<std::uint32_t> order = pulled(row, isUpward);
    const auto distance = [&](std::size_t index) {
      return (cells[order[index - 1]].width + cells[order[index]].width) / 2 + cellGap;
    };
    std::vector<int> right(order.size());
    for (std::size_t index = 0; index < order.size(); ++index) right[index] = cells[order[index]].x;
    std::vector<int> left = right;
    for (std::size_t index = 1; index < order.size(); ++index) {
      const std::size_t mirrored = order.size() - index;
      right[index] = std::max(right[index], right[index - 1] + distance(index));
      left[mirrored - 1] = std::min(left[mirrored - 1], left[mirrored] - distance(mirrored));
    }
    for (std::size_t index = 0; index < order.size(); ++index) cells[order[index]].x = (left[index] + right[index]) / 2;
  }

  std::vector<Tie> ties_;
};

// Straight where it meets a node, and upright through each row that it passes.
void route(LayeredLayout::Arc& arc, const LayeredLayout::Node& from, const std::vector<Point>& passed,
           const LayeredLayout::Node& to) {
  Curve& curve = arc.curve = {{from.centre.x + arc.port, from.centre.y + halfNode}};
  const auto extend = [&](Point end, bool endsUpright) {
    const Point start = curve.back();
    const int middle = (start.y + end.y) / 2;
    curve.push_back(curve.size() > 1 ? Point{start.x, middle} : between(start, end, 33));
    curve.push_back(endsUpright ? Point{end.x, middle} : between(start, end, 67));
    curve.push_back(end);
  };
  for (const Point centre : passed) {
    extend({centre.x, centre.y - halfNode}, true);
    extend({centre.x, centre.y + halfNode}, true);
  }
  const int reach = to.width / 2 - 9;
  extend({to.centre.x + std::clamp((curve.back().x - to.centre.x) / 2, -reach, reach), to.centre.y - halfNode}, false);
  arc.label = between(curve[0], curve[3], 30);
}

// How bad it is for a bow between the two nodes to pass through this point.
int faultsAt(const LayeredLayout& layout, std::pair<std::uint32_t, std::uint32_t> ends, Point at) {
  const auto isNear = [&](Point centre, int across, int down) {
    return std::abs(at.x - centre.x) < across && std::abs(at.y - centre.y) < down;
  };
  int faults = isNear({layout.size.x / 2, layout.size.y / 2}, layout.size.x / 2 - 3, layout.size.y / 2 - 3) ? 0 : 12;
  for (std::uint32_t index = 0; index < layout.nodes.size(); ++index) {
    const auto [width, centre] = layout.nodes[index];
    if (index != ends.first && index != ends.second && isNear(centre, width / 2 + 6, halfNode + 6)) faults += 4;
  }
  const auto isCrossed = [&](const LayeredLayout::Arc& arc) {
    return isNear(arc.label, 10, 10) || isNear(arc.curve[arc.curve.size() - 2], 10, 10);
  };
  return faults + static_cast<int>(std::any_of(layout.arcs.begin(), layout.arcs.end(), isCrossed));
}

}  // namespace

void LayeredLayout::arrange() {
  const CellRows rows(*this);
  int least = rows.cells.empty() ? 0 : rows.cells[0].x;
  int most = least;
  for (const CellRows::Cell& cell : rows.cells) {
    least = std::min(least, cell.x - cell.width / 2);
    most = std::max(most, cell.x + cell.width / 2);
  }
  // In a wide graph, rows that are further apart keep the arcs from lying flat.
  const int rowPitch = std::clamp((most - least) / 8, leastRowPitch, greatestRowPitch);
  size = {std::max(most - least + 2 * layoutMargin.x, leastLayoutWidth), rows.topRow * rowPitch + 2 * layoutMargin.y};
  const auto centreOf = [&](std::size_t cell) {
    return Point{rows.cells[cell].x + (size.x - least - most) / 2,
                 layoutMargin.y + (rows.topRow - rows.cells[cell].row) * rowPitch};
  };
  std::size_t cell = 0;
  for (Node& node : nodes) node.centre = centreOf(cell++);
  for (Arc& arc : arcs) {
    std::vector<Point> passed;
    for (int row = rows.cells[arc.to].row + 1; row < rows.cells[arc.from].row; ++row)
      passed.push_back(centreOf(cell++));
    route(arc, nodes[arc.from], passed, nodes[arc.to]);
  }
}

Curve LayeredLayout::bow(std::uint32_t one, std::uint32_t other) const {
  const Point from = nodes[std::min(one, other)].centre;
  const Point to = nodes[std::max(one, other)].centre;
  const Point way{to.x - from.x, to.y - from.y};
  const int length = std::abs(way.x) + std::abs(way.y);
  Curve best;
  int fewest = 0;
  // A straight link between rows could lie on an arc.
  for (int trial = way.y == 0 ? 0 : 2; trial < 16; ++trial) {
    const int bend = (trial % 2 == 0 ? 1 : -1) * (trial / 2) * 22 + (way.y == 0 ? 0 : trial % 2 == 0 ? 22 : -22);
    const auto control = [&](int percent) {
      const Point on = between(from, to, percent);
      return Point{on.x - way.y * bend / length, on.y + way.x * bend / length};
    };
    const Curve curve{from, control(15), control(85), to};
    int faults = trial / 2;
    for (int percent = 4; percent < 100; percent += 4) {
      const Point middle = between(curve[1], curve[2], percent);
      faults += faultsAt(*this, {one, other},
                         between(between(between(from, curve[1], percent), middle, percent),
                                 between(middle, between(curve[2], to, percent), percent), percent));
    }
    if (!best.empty() && faults >= fewest) continue;
    best = curve;
    fewest = faults;
  }
  return best;
}

}  // namespace gtes
