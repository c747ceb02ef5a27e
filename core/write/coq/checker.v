(* The checker, and the proof that it is sound. It is the same for every problem. *)
Require Bool NArith FMapPositive.

Module Checker.
Import Bool NArith FMapPositive.
Local Open Scope N_scope.

(** Lists and tables *)

Definition nonempty {A} (l : list A) := if l then false else true.

Lemma all_hold {A p} {l : list A} : forallb p l = true -> forall x, In x l -> p x = true.
Proof. apply forallb_forall. Qed.

(* All ways to pick one item from each list. *)
Fixpoint choices {A} (lists : list (list A)) :=
  match lists with
  | [] => [[]]
  | l :: rest => let tails := choices rest in flat_map (fun x => map (cons x) tails) l
  end.

Lemma in_choices {A B} (f : A -> B) g l : (forall x, In x l -> In (f x) (g x)) -> In (map f l) (choices (map g l)).
Proof.
  induction l as [|x l IH]; simpl; intro H; auto.
  apply in_flat_map. exists (f x). split; [|apply in_map]; auto.
Qed.

(* The items of a list by their number. The table is built once, before the last argument. *)
Definition group {A} (number : A -> N) (l : list A) :=
  let get m n := match PositiveMap.find (N.succ_pos n) m with Some items => items | None => [] end in
  get (fold_right (fun x m => PositiveMap.add (N.succ_pos (number x)) (x :: get m (number x)) m)
    (PositiveMap.empty _) l).

Lemma in_group {A} number l n (x : A) : In x (group number l n) <-> In x l /\ number x = n.
Proof.
  unfold group. induction l as [|y l IH]; simpl.
  - rewrite PositiveMap.gempty. simpl. tauto.
  - destruct (N.eq_dec (number y) n) as [E|E].
    + rewrite E, PositiveMap.gss. simpl. rewrite IH. intuition congruence.
    + rewrite PositiveMap.gso, IH; [intuition congruence|].
      intro H. apply E. now rewrite <- (N.pos_pred_succ n), H, N.pos_pred_succ.
Qed.

Definition key := (string * list N)%type.
Definition plain (l : list N) : key := (EmptyString, l).
Definition same (a b : key) := if list_eq_dec N.eq_dec (snd a) (snd b) then String.eqb (fst a) (fst b) else false.
Definition hash (k : key) :=
  fold_left (fun h n => N.land (h * 1025 + n) 16777215)
    (map Ascii.N_of_ascii (list_ascii_of_string (fst k)) ++ snd k) 0.

Lemma same_eq a b : same a b = true -> a = b.
Proof. destruct a, b. unfold same. simpl. destruct list_eq_dec; [intros ->%String.eqb_eq|]; congruence. Qed.

Definition lookup {A} (key_of : A -> key) l :=
  let bucket := group (fun x => hash (key_of x)) l in fun k => find (fun x => same (key_of x) k) (bucket (hash k)).

Lemma lookup_some {A key_of l k} {x : A} : lookup key_of l k = Some x -> In x l /\ key_of x = k.
Proof. now intros [?%in_group ?%same_eq]%find_some. Qed.

Definition member {A} (key_of : A -> key) l := let get := lookup key_of l in fun k => if get k then true else false.

Lemma member_true {A key_of} {l : list A} {k} : member key_of l k = true -> exists x, In x l /\ key_of x = k.
Proof. unfold member. destruct lookup eqn:E; [eauto using lookup_some|easy]. Qed.

Lemma member_plain l x : member plain l (plain x) = true -> In x l.
Proof. now intros (y & H & [= <-])%member_true. Qed.

(* The keys, each once. *)
Definition distinct (key_of : N -> key) l :=
  let get := lookup key_of l in
  map key_of (filter (fun i => match get (key_of i) with Some j => j =? i | None => true end) l).

Lemma in_distinct key_of l i : In i l -> In (key_of i) (distinct key_of l).
Proof.
  intro H. apply in_map_iff. destruct (lookup key_of l (key_of i)) as [j|] eqn:E.
  - exists j. destruct (lookup_some E) as [J K]. now rewrite filter_In, K, E, N.eqb_refl.
  - exists i. now rewrite filter_In, E.
Qed.

(** Terms and automata *)

Local Hint Constructors equal : core.

Lemma term_induction (P : term -> Prop) : (forall f ts, (forall t, In t ts -> P t) -> P (App f ts)) -> forall t, P t.
Proof. intro H. fix IH 1. intros [f ts]. apply H, Forall_forall. induction ts; constructor; [apply IH|assumption]. Qed.

Lemma equal_arguments {A} e f (g h : A -> term) xs :
  (forall x, In x xs -> equal e (g x) (h x)) -> equal e (App f (map g xs)) (App f (map h xs)).
Proof.
  intro H. enough (E : forall l, equal e (App f (l ++ map g xs)) (App f (l ++ map h xs))) by apply (E []).
  induction xs as [|x xs IH]; simpl in *; intro l; auto.
  eapply by_transitivity; [apply in_context; auto|].
  specialize (IH (fun y I => H y (or_intror I)) (l ++ [h x])). now rewrite <- !app_assoc in IH.
Qed.

(* A rewrite system, as a function from left sides to states. The state 0 is dead: no rule applies. *)
Definition automaton := key -> N.
Definition dead : automaton := fun _ => 0.
Definition live n := negb (n =? 0).
Fixpoint run (A : automaton) (t : term) := let (f, ts) := t in A (f, map (run A) ts).

Definition equates A (equation : term * term) :=
  let q := run A (fst equation) in live q && (q =? run A (snd equation)).

Lemma model_equal A e s t : forallb (equates A) e = true -> equal e s t -> run A s = run A t.
Proof.
  intro M. induction 1 as [s t H| | | |]; try congruence.
  - now apply (all_hold M), andb_prop in H as [_ ?%N.eqb_eq].
  - simpl. rewrite !map_app. simpl. congruence.
Qed.

Definition shape (t : term) := let (f, ts) := t in (f, length ts).
Definition first (t : term) := let (_, ts) := t in hd (App EmptyString []) ts.

(* No equation applies at the root of a dead term. *)
Lemma dead_equal A e s t : forallb (equates A) e = true -> equal e s t -> live (run A s) = false ->
  shape s = shape t /\ equal e (first s) (first t).
Proof.
  intro M. induction 1 as [s t H| |s t H IH|s u t H IH _ IH'|f l]; intro D; auto.
  - apply (all_hold M), andb_prop in H as [H _]. simpl in H. congruence.
  - rewrite (model_equal A e s t M H) in IH. destruct (IH D). auto.
  - rewrite <- (model_equal A e s u M H) in IH'. destruct (IH D), (IH' D). split; [congruence|eauto].
  - simpl. rewrite !app_length. destruct l; simpl; auto.
Qed.

(** Tuples and patterns *)

Section Tuples.
Variable systems : list system.
Definition covered s t := exists e, In e systems /\ equal e s t.
Definition sound A := forall s t, live (run A s) = true -> run A s = run A t -> covered s t.

Definition tuple automata t := map (fun A => run A t) automata.

Fixpoint step (automata : list automaton) f tuples :=
  match automata with
  | [] => []
  | A :: rest => A (f, map (hd 0) tuples) :: step rest f (map (@tl N) tuples)
  end.

Lemma step_tuple automata f ts : step automata f (map (tuple automata) ts) = tuple automata (App f ts).
Proof. induction automata as [|A rest IH]; simpl; [easy|]. now rewrite <- IH, !map_map. Qed.

(* In a pattern, 0 stands for any state. *)
Fixpoint fits (states pattern : list N) :=
  match pattern with [] => true | p :: rest => (negb (live p) || (p =? hd 0 states)) && fits (tl states) rest end.
Fixpoint share (one other : list N) :=
  match one, other with p :: ps, q :: qs => live p && (p =? q) || share ps qs | _, _ => false end.

Lemma share_covered automata s t : Forall sound automata -> forall ps qs,
  fits (tuple automata s) ps = true -> fits (tuple automata t) qs = true -> share ps qs = true -> covered s t.
Proof.
  intros S ps. revert automata S. induction ps as [|p ps IH]; intros automata S [|q qs]; try easy.
  intros [P Ps]%andb_prop [Q Qs]%andb_prop [[L <-%N.eqb_eq]%andb_prop|H]%orb_prop.
  - rewrite L in P, Q. apply N.eqb_eq in P, Q. destruct S as [|A rest S]; simpl in P, Q; [now subst|].
    apply S; congruence.
  - destruct S; [apply (IH [] (Forall_nil _) qs)|eapply IH]; eassumption.
Qed.

(* U is the union's automaton. Its live states are the vertices. *)
Variables (U : automaton) (rules : list key).
Hypothesis all_rules : forall k, live (U k) = true -> In k rules.

(* A tuple starts with its vertex. If a vertex has any tuple here, then the tuple of each of its terms is here. *)
Definition closed automata tuples :=
  let at_vertex := group (hd 0) tuples in
  let listed := member plain tuples in
  negb (nonempty (at_vertex 0)) && forallb (fun k =>
    if nonempty (at_vertex (U k)) then
      let lists := map at_vertex (snd k) in
      forallb nonempty lists
      && forallb (fun choice => listed (plain (step (U :: automata) (fst k) choice))) (choices lists)
    else true) rules.

Lemma closed_tuple automata tuples t : closed automata tuples = true ->
  nonempty (group (hd 0) tuples (run U t)) = true -> In (tuple (U :: automata) t) (group (hd 0) tuples (run U t)).
Proof.
  intros [D C]%andb_prop. induction t as [f ts IH] using term_induction. intro H. cbn [run] in H.
  assert (L : live (U (f, map (run U) ts)) = true) by (destruct (U _); [now rewrite H in D|easy]).
  apply all_rules, (all_hold C) in L. cbn [fst snd] in L. rewrite H, map_map in L. apply andb_prop in L as [B L].
  apply in_group. split; [|easy]. rewrite <- step_tuple. apply member_plain, (all_hold L), in_choices.
  intros t I. apply IH, (all_hold B), in_map_iff; eauto.
Qed.

(* Some systems by their positions, a closed set of their tuples, and patterns, which start with their vertex too. *)
Record listing := Listing { positions : list N; tuples : list (list N); patterns : list (list N) }.

(* The test of a vertex: each of its tuples fits a pattern, and each two patterns share a class. *)
Definition covers (all : list automaton) listing :=
  let automata := map (fun n => nth (N.to_nat n) all dead) (positions listing) in
  let at_vertex := group (hd 0) (tuples listing) in
  let patterns_at := group (hd 0) (patterns listing) in
  if closed automata (tuples listing) then fun b =>
    let ps := map (@tl N) (patterns_at b) in
    nonempty (at_vertex b) && forallb (fun states => existsb (fits (tl states)) ps) (at_vertex b)
    && forallb (fun p => forallb (share p) ps) ps
  else fun _ => false.

Lemma covers_covered all listing s t :
  Forall sound all -> covers all listing (run U s) = true -> run U s = run U t -> covered s t.
Proof.
  intros S H E. unfold covers in H. destruct closed eqn:C; [|easy]. apply andb_prop in H as [[B F]%andb_prop P].
  pose proof (closed_tuple _ _ s C B) as I. pose proof (closed_tuple _ _ t C) as J. rewrite <- E in J. specialize (J B).
  apply (all_hold F), existsb_exists in I as (p & I & Fp), J as (q & J & Fq).
  refine (share_covered _ s t _ p q Fp Fq (all_hold (all_hold P p I) q J)).
  apply Forall_forall. intros A (n & <- & _)%in_map_iff.
  destruct (nth_in_or_default (N.to_nat n) all dead) as [K| ->]; [now apply (Forall_forall sound all)|now intros []].
Qed.

(* What settles the dead terms: the signature is unary, or the rules are total. *)
Definition unary_or_total (signature : list (string * nat)) vertices :=
  if forallb (fun symbol => Nat.leb (snd symbol) 1) signature then nonempty systems else
  forallb (fun symbol => forallb (fun qs => live (U (fst symbol, qs))) (choices (repeat vertices (snd symbol))))
    signature.

Lemma congruence_from_vertices signature vertices :
  forallb (equates U) (concat systems) = true -> unary_or_total signature vertices = true ->
  (forall t, live (run U t) = true -> In (run U t) vertices) -> sound U -> union_is_congruence signature systems.
Proof.
  unfold unary_or_total. intros M H V S s. destruct (forallb _ signature) eqn:Unary.
  - induction s as [f ss IH] using term_induction. intros [g ts] Os Ot E.
    destruct (live (run U (App f ss))) eqn:L; [apply (S _ _ L), (model_equal _ _ _ _ M E)|].
    destruct (dead_equal _ _ _ _ M E L) as [[= <- K] F].
    inversion_clear Os as [? ? I Ss]. inversion_clear Ot as [? ? _ Ts].
    apply (all_hold Unary) in I. destruct Ss as [|s ? Os []], Ts as [|t ? Ot []]; try easy.
    + destruct systems as [|e]; [easy|]. exists e. simpl. auto.
    + destruct (IH s (in_eq _ _) t Os Ot F) as (e & J & G). exists e. split; [easy|apply (in_context e f [] [] s t G)].
  - intros t O _ E. apply S, (model_equal _ _ _ _ M E). clear E.
    induction s as [f ss IH] using term_induction. inversion_clear O as [? ? I Ss]. rewrite Forall_forall in Ss.
    apply (all_hold (all_hold H _ I)). simpl. replace (repeat _ _) with (map (fun _ => vertices) ss).
    + apply in_choices. auto.
    + clear. induction ss; simpl; congruence.
Qed.
End Tuples.

(** The DAG of terms, and congruence closure on it *)

(* Two nodes that only the union equates; a system that implies all equations; or listings that cover each vertex. *)
Inductive reason := Witness (s t : N) | Implies (position : N) | Covered (listings : list listing).

Definition claim signature systems reason :=
  let yes := union_is_congruence signature systems in match reason with Witness _ _ => ~ yes | _ => yes end.

Section Dag.
Variables (node : N -> key) (ids : list N).
Hypothesis ordered : forall i a, In a (snd (node i)) -> a < i.

(* The term of a node is never computed, since it may be exponentially large. *)
Definition unfolding := N.peano_rect (fun _ => N -> term) (fun _ => App EmptyString [])
  (fun n below i => if i =? n then App (fst (node i)) (map below (snd (node i))) else below i).
Definition term_of i := unfolding (N.succ i) i.

Lemma unfolding_term n i : i < n -> unfolding n i = term_of i.
Proof.
  induction n as [|n IH] using N.peano_ind; [now destruct i|].
  intros [H| ->]%N.lt_succ_r%N.lt_eq_cases; [|easy]. unfold unfolding. rewrite N.peano_rect_succ.
  destruct (N.eqb_spec i n) as [->|]; [now apply N.lt_irrefl in H|now apply IH].
Qed.

Lemma term_of_node i : term_of i = App (fst (node i)) (map term_of (snd (node i))).
Proof.
  unfold term_of at 1, unfolding. rewrite N.peano_rect_succ, N.eqb_refl. f_equal.
  apply map_ext_in. intros a H. now apply unfolding_term, ordered.
Qed.

(* A function [class] sends each node to the representative of its class. *)
Definition proved e (class : N -> N) := forall i, equal e (term_of i) (term_of (class i)).
Definition left_side (class : N -> N) i : key := let (f, arguments) := node i in (f, map class arguments).

Lemma left_side_equal e class i f qs : proved e class -> left_side class i = (f, qs) ->
  equal e (term_of i) (App f (map term_of qs)).
Proof.
  unfold left_side. rewrite term_of_node. destruct (node i). intros P [= <- <-].
  rewrite map_map. now apply equal_arguments.
Qed.

Definition automaton_of class : automaton :=
  let rule := lookup (left_side class) ids in
  fun k => if forallb live (snd k) then match rule k with Some i => class i | None => 0 end else 0.

Lemma live_rule class k : live (automaton_of class k) = true ->
  forallb live (snd k) = true /\ exists i, In i ids /\ left_side class i = k /\ automaton_of class k = class i.
Proof.
  unfold automaton_of. destruct forallb; [|easy]. destruct lookup eqn:E; [|easy]. destruct (lookup_some E). eauto 6.
Qed.

Lemma run_equal e class t : proved e class ->
  live (run (automaton_of class) t) = true -> equal e t (term_of (run (automaton_of class) t)).
Proof.
  intro P. induction t as [f ts IH] using term_induction. cbn [run]. intros (L & i & _ & K & ->)%live_rule.
  apply (left_side_equal e) in K; [|easy]. eapply by_transitivity, P. eapply by_transitivity, by_symmetry, K.
  rewrite map_map, <- (map_id ts) at 1. apply equal_arguments. intros t I. now apply IH, (all_hold L), in_map.
Qed.

Lemma equates_equal e class s t : proved e class -> equates (automaton_of class) (s, t) = true -> equal e s t.
Proof.
  intros P [L E%N.eqb_eq]%andb_prop. cbn [fst snd] in *. eapply by_transitivity; [apply run_equal; eassumption|].
  rewrite E in *. now apply by_symmetry, run_equal.
Qed.

(* Union-find. The lighter class comes first in each merge, so the trees are low. *)
Fixpoint root fuel parents i :=
  match fuel, PositiveMap.find (N.succ_pos i) parents with S fuel, Some j => root fuel parents j | _, _ => i end.
Definition forest e parents :=
  forall i j, PositiveMap.find (N.succ_pos i) parents = Some j -> equal e (term_of i) (term_of j).

Lemma root_proved e parents fuel : forest e parents -> proved e (root fuel parents).
Proof. intro F. induction fuel; intro i; simpl; [|destruct PositiveMap.find eqn:E]; eauto. Qed.

(* Each merge joins the sides of an equation, or two congruent nodes. A wrong one undoes them all. *)
Fixpoint replay (is_equation : key -> bool) merges parents :=
  let class := root 32 parents in
  match merges with
  | [] => class
  | (a, b) :: rest =>
    if live a && live b && (is_equation (plain [a; b]) || is_equation (plain [b; a]))
       || same (left_side class a) (left_side class b)
    then replay is_equation rest (PositiveMap.add (N.succ_pos (class a)) (class b) parents)
    else fun i => i
  end.

Definition closure (e : system) merges :=
  let id_of := run (automaton_of (fun i => i)) in
  replay (member plain (map (fun '(s, t) => [id_of s; id_of t]) e)) merges (PositiveMap.empty N).

Lemma closure_proved e merges : proved e (closure e merges).
Proof.
  unfold closure. set (is_equation := member _ _). assert (I : proved e (fun i => i)) by (intro; auto).
  assert (Q : forall a b, live a = true -> live b = true -> is_equation (plain [a; b]) = true ->
    equal e (term_of a) (term_of b)).
  { intros a b La Lb ([s t] & [= <- <-] & H)%member_plain%in_map_iff. apply (run_equal e) in La, Lb; eauto. }
  assert (F : forest e (PositiveMap.empty N)) by (intros i j; now rewrite PositiveMap.gempty).
  revert F. generalize (PositiveMap.empty N).
  induction merges as [|[a b] rest IH]; intros parents F; cbn [replay];
    pose proof (root_proved e parents 32 F) as P; [easy|].
  set (class := root 32 parents) in *. destruct orb eqn:H at 1; [|easy].
  assert (E : equal e (term_of a) (term_of b)).
  { apply orb_prop in H as [[[La Lb]%andb_prop [H|H]%orb_prop]%andb_prop|H%same_eq]; auto.
    destruct (left_side class b) eqn:K. apply (left_side_equal e) in H, K; eauto. }
  apply IH. intros i j. rewrite PositiveMapAdditionalFacts.gsspec. destruct PositiveMap.E.eq_dec as [K|]; [|apply F].
  intros [= <-]. rewrite <- (N.pos_pred_succ i), K, N.pos_pred_succ. eapply by_transitivity, P. eauto.
Qed.

Fixpoint closures systems merges :=
  match systems with [] => [] | e :: rest => (e, closure e (hd [] merges)) :: closures rest (tl merges) end.

Lemma closures_proved systems : forall merges, map fst (closures systems merges) = systems /\
  forall e class, In (e, class) (closures systems merges) -> proved e class.
Proof.
  induction systems as [|e rest IH]; intro merges; [easy|]. destruct (IH (tl merges)). cbn [closures map fst].
  split; [congruence|]. intros ? ? [[= <- <-]|]; auto using closure_proved.
Qed.

(** The check *)

Variables (signature : list (string * nat)) (systems : list system).

(* These nodes exist, and all nodes are terms over the signature. *)
Definition well_formed roots :=
  let declared := member (fun '(f, arity) => (f, [N.of_nat arity])) signature in
  let known := member plain (map (fun i => [i]) ids) in
  let all_known := forallb (fun i => known (plain [i])) in
  all_known roots && forallb (fun i => let (f, arguments) := node i in
    declared (f, [N.of_nat (length arguments)]) && all_known arguments) ids.

(* The classes are closed under congruence, and their automaton satisfies the system. *)
Definition is_model '(e, class) :=
  let A := automaton_of class in forallb (equates A) e && forallb (fun i => A (left_side class i) =? class i) ids.

Lemma run_node roots e class i : well_formed roots = true -> is_model (e, class) = true -> In i roots ->
  over signature (term_of i) /\ run (automaton_of class) (term_of i) = class i.
Proof.
  intros [K W]%andb_prop [_ M]%andb_prop I. apply (all_hold K) in I. clear K. revert I.
  induction i as [i IH] using (well_founded_ind N.lt_wf_0). intros (? & [= ->] & I)%member_plain%in_map_iff.
  rewrite term_of_node. pose proof (all_hold M i I) as <-%N.eqb_eq. apply (all_hold W) in I. unfold left_side.
  specialize (ordered i). destruct (node i) as [f arguments]. cbn [run fst snd] in *.
  apply andb_prop in I as [([g n] & D & [= -> ->%Nat2N.inj])%member_true K].
  pose proof (fun a I => IH a (ordered a I) (all_hold K a I)) as H. split.
  - constructor; [now rewrite map_length|]. apply Forall_forall. intros t (a & <- & I)%in_map_iff. now apply H.
  - rewrite map_map. do 2 f_equal. apply map_ext_in, H.
Qed.

Definition check_dag merges union_merges reason :=
  let each := closures systems merges in
  let class := closure (concat systems) union_merges in
  let automata := map (fun '(_, class) => automaton_of class) each in
  let U := automaton_of class in
  is_model (concat systems, class) && forallb is_model each &&
  match reason with
  | Witness s t =>
    well_formed [s; t] && live (class s) && (class s =? class t)
    && forallb (fun '(_, class) => negb (class s =? class t)) each
  | Implies n => match nth_error each (N.to_nat n) with
    | Some (_, class) => forallb (equates (automaton_of class)) (concat systems)
    | None => false
    end
  | Covered listings =>
    let vertices := flat_map snd (distinct (fun i => plain [class i]) ids) in
    let tests := map (covers U (distinct (left_side class) ids) automata) listings in
    unary_or_total systems U signature vertices && forallb (fun b => existsb (fun test => test b) tests) vertices
  end.

Lemma check_dag_sound merges union_merges reason :
  check_dag merges union_merges reason = true -> claim signature systems reason.
Proof.
  unfold check_dag. destruct (closures_proved systems merges) as [Each P].
  pose proof (closure_proved (concat systems) union_merges) as PU.
  set (each := closures _ _) in *. set (class := closure _ _) in *. intros [[MU M]%andb_prop H]%andb_prop.
  assert (Sys : forall e c, In (e, c) each -> In e systems)
    by (intros e c I; rewrite <- Each; apply (in_map fst _ _ I)).
  destruct reason as [s t|n|listings].
  - apply andb_prop in H as [[[W L]%andb_prop E%N.eqb_eq]%andb_prop D]. intro C.
    pose proof (fun e c M => run_node _ e c s W M (in_eq _ _)) as S.
    pose proof (fun e c M => run_node _ e c t W M (in_cons _ _ _ (in_eq _ _))) as T.
    destruct (C _ _ (proj1 (S _ _ MU)) (proj1 (T _ _ MU))) as (e & I & K).
    { eapply by_transitivity; [apply PU|]. rewrite E. apply by_symmetry, PU. }
    rewrite <- Each in I. apply in_map_iff in I as ([e' c] & <- & I).
    pose proof (all_hold M _ I) as Mc. apply (all_hold D), negb_true_iff, N.eqb_neq in I.
    destruct (S _ _ Mc) as [_ Rs], (T _ _ Mc) as [_ Rt]. apply andb_prop in Mc as [Mc _].
    apply (model_equal _ _ _ _ Mc) in K. congruence.
  - destruct nth_error as [[e c]|] eqn:I; [|easy]. apply nth_error_In in I. intros s t _ _ E. exists e. split; [eauto|].
    clear - E H P I ordered. induction E as [s t J| | | |]; eauto. eapply equates_equal, (all_hold H); eauto.
  - apply andb_prop in H as [D C], MU as [MU _]. set (vertices := flat_map _ _) in *.
    assert (V : forall t, live (run (automaton_of class) t) = true -> In (run (automaton_of class) t) vertices).
    { intros [f ts]. cbn [run]. intros (_ & i & I & _ & ->)%live_rule. apply in_flat_map.
      exists (plain [class i]). split; [apply (in_distinct (fun i => plain [class i])), I|now left]. }
    apply (congruence_from_vertices _ _ _ _ MU D V). intros s t L.
    apply V, (all_hold C), existsb_exists in L as (test & (listing & <- & _)%in_map_iff & L).
    eapply covers_covered, L.
    + intros k (_ & i & I & <- & _)%live_rule. now apply in_distinct.
    + apply Forall_forall. intros A ([e c] & <- & I)%in_map_iff u v Lu E. exists e. split; [eauto|].
      apply (equates_equal e c); auto. unfold equates. cbn [fst snd]. now rewrite Lu, E, N.eqb_refl.
Qed.
End Dag.

(* A node is a number above 0, a symbol, and the smaller numbers of its arguments. *)
Definition check signature systems (nodes : list (N * key)) :=
  let numbered := group fst (filter (fun '(i, k) => forallb (fun a => a <? i) (snd k)) nodes) in
  check_dag (fun i => match numbered i with (_, k) :: _ => k | [] => plain [] end) (map fst nodes) signature systems.

Theorem check_sound signature systems nodes merges union_merges reason :
  check signature systems nodes merges union_merges reason = true -> claim signature systems reason.
Proof.
  refine (check_dag_sound _ _ _ _ _ _ _ _). intros i a. destruct group as [|[j k] rest] eqn:E; [easy|].
  pose proof (in_eq (j, k) rest) as I. rewrite <- E in I. apply in_group in I as [[_ H]%filter_In <-].
  intro I. now apply N.ltb_lt, (all_hold H).
Qed.
End Checker.
