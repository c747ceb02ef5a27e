// The closure as the judge of a search. It hears each literal, sets those atoms whose truth follows, and says why
// only when it is asked.
//
// An equation that is false needs nothing of its own: when its sides meet, it is entailed, and that is a clash. A
// predicate is merged with `truth` or `falsity`. A long `distinct` has a new unary symbol, whose term over a member
// is that member's *tag*: two members become equal exactly when their tags become congruent.
#pragma once

#include "closure/egraph.hpp"
#include "solver/skeleton.hpp"
#include "solver/valuation.hpp"

namespace gtes {

class Theory {
 public:
  Theory(const Skeleton& skeleton, Valuation& valuation, Budget& budget);
  Theory(const Theory&) = delete;
  Theory& operator=(const Theory&) = delete;

  // Takes in a literal that holds. False after a clash; then nothing counts until the next `pop`.
  bool assume(Literal literal);
  // These two follow the levels of the valuation.
  void push();
  void pop();

  // A valid clause whose literals are all false.
  void explainClash(Clause& clause);
  // A valid clause with the entailed literal first. All others were false before it was set.
  void explain(Literal entailed, Clause& clause);

  const Congruence& classes() const { return graph_.congruence(); }

 private:
  // What a variable means to the closure. For a predicate, `right` is `none`; for any other non-equation, both are.
  using Atom = Equation;
  // An atom as seen from one of its terms.
  struct Side {
    TermId other;
    Variable variable;
  };
  // A false equation, filed under the classes that its sides had then.
  struct Separation {
    Hash hash;
    ClassId low;
    ClassId high;
    Variable variable;
  };
  // Why an equation is false: its sides equal these terms, in this order, and this other equation is false.
  struct Witness {
    Equation sides;
    Variable variable;
  };
  // The proof forest has an edge for each merge. Only its direction changes later.
  struct Edge {
    TermId up = none;
    Literal reason = none;  // Or `none` for a congruence.
  };
  struct Listener : NoWatcher {
    std::uint32_t loadOf(TermId term) const;
    void onMerge(TermId member, ClassId light, ClassId heavy) const { theory.onMerge(member, light, heavy); }
    void onCongruent(TermId twin, TermId rule) const { theory.onCongruent(twin, rule); }
    void onProbe() const { ++theory.steps_; }
    bool isStopped() const { return theory.clash_ != none; }

    Theory& theory;
  };

  TermDag termsWithTags();
  void onMerge(TermId member, ClassId light, ClassId heavy);
  void onCongruent(TermId twin, TermId rule);
  void lookAt(Side side, ClassId own);
  void entail(Literal literal);
  void separate(ClassId one, ClassId other, Variable variable);
  void refute(Variable variable, Variable witness);
  Variable separatorOf(ClassId one, ClassId other) const;
  void link(Merge merge);

  void addReasons(Clause& clause);
  TermId meetingOf(TermId one, TermId other);
  void addPath(TermId from, TermId ancestor, Clause& clause);

  const Skeleton& skeleton_;
  Valuation& valuation_;
  Budget& budget_;
  Count steps_ = 0;                       // Not yet charged.
  std::vector<Atom> atoms_;               // By variable.
  std::vector<std::vector<Side>> sides_;  // By term.
  std::vector<Variable> taggers_;         // The `distinct` of each tag. Tags follow the skeleton's terms.
  TermDag terms_;
  EGraph<Trail, Listener> graph_;

  std::vector<Separation> separations_;
  IdTable separationTable_;
  std::vector<Witness> witnesses_;  // By variable, for an equation that is entailed to be false.
  Literal clash_ = none;            // A false literal that is entailed.
  Equation clashingMembers_{};      // If that is the negation of a `distinct`.

  std::vector<Edge> edges_;                                  // By term.
  std::vector<Equation> links_;                              // The ends of each edge, oldest first.
  TermId lightMember_ = none;                                // Of the merge under way.
  std::vector<std::pair<std::size_t, std::size_t>> scopes_;  // The sizes of `links_` and `separations_`.

  std::vector<Equation> toExplain_;
  std::vector<Count> visited_;    // By term: the `clock_` of the last walk to a common ancestor.
  std::vector<Count> explained_;  // By term: the `explanation_` that last took in its edge.
  Count clock_ = 0;
  Count explanation_ = 0;
};

}  // namespace gtes
