#include "decision/joint_states.hpp"

namespace gtes {

JointStates::JointStates(const Congruences& congruences) : signature_(congruences.problem().signature) {
  for (SystemId system = 0; system <= congruences.systemCount(); ++system) tries_.emplace_back(congruences[system]);
}

JointStates::Prefix JointStates::start(SymbolId symbol) {
  nodes_.clear();
  for (const RuleTrie& trie : tries_) nodes_.push_back(trie.start(symbol));
  return intern(symbol, 0);
}

JointStates::Prefix JointStates::extend(Prefix prefix, State argument) {
  const auto [index, isNew] = extensions_.add({prefix, argument});
  if (isNew) {
    nodes_.clear();
    for (std::size_t system = 0; system < tries_.size(); ++system) {
      nodes_.push_back(tries_[system].next(prefixes_[prefix][system], states_[argument][system]));
    }
    extended_.push_back(intern(symbol(prefix), prefixes_[prefix].back() + 1));
  }
  return extended_[index];
}

// The prefix whose trie nodes are in `nodes_`.
JointStates::Prefix JointStates::intern(SymbolId symbol, std::uint32_t argumentCount) {
  nodes_.push_back(symbol);
  nodes_.push_back(argumentCount);
  const auto [prefix, isNew] = prefixes_.add(nodes_);
  if (!isNew) return prefix;
  nodes_.resize(tries_.size());
  for (std::size_t system = 0; system < tries_.size(); ++system) nodes_[system] = tries_[system].result(nodes_[system]);
  finished_.push_back(argumentCount == signature_.arity(symbol) ? states_.add(nodes_).first : none);
  return prefix;
}

SystemSet JointStates::agreeing(State left, State right) const {
  SystemSet systems = 0;
  for (SystemId system = 0; system + 1 < tries_.size(); ++system) {
    if (states_[left][system] != none && states_[left][system] == states_[right][system]) systems |= only(system);
  }
  return systems;
}

}  // namespace gtes
