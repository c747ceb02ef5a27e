// A problem with the congruence of each system and of the union. The problem must outlive it.
#pragma once

#include <vector>

#include "closure/congruence.hpp"
#include "closure/uses.hpp"

namespace gtes {

class Congruences {
 public:
  explicit Congruences(const Problem& problem);

  const Problem& problem() const { return problem_; }
  const TermDag& terms() const { return problem_.terms; }
  const ParentIndex& parents() const { return parents_; }
  std::uint32_t systemCount() const { return problem_.systemCount(); }

  const Congruence& operator[](SystemId system) const { return congruences_[system]; }
  const Congruence& ofUnion() const { return congruences_.back(); }
  bool isTotal(SystemId system) const { return congruences_[system].isTotal(problem_.signature); }

 private:
  const Problem& problem_;
  ParentIndex parents_;
  std::vector<Congruence> congruences_;
};

}  // namespace gtes
