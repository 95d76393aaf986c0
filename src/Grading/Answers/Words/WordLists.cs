namespace Resolver.Grading.Answers.Words;

/// <summary>
/// The English words that are understood around an answer, by their <see cref="WordClass"/>. A word that is in two
/// lists belongs to the first.
/// </summary>
internal static class WordLists
{
    // Nouns that can stand for the answer itself are plain, so that "this formula is wrong" speaks of nothing else.
    public const string Plain = """
        a an the this that these those it its itself i me my we us our you they them their here there is are was be been being am
        has have had do does did done will shall should must can let let's it's that's here's there's we've i've i'd i'll we'll
        they're of to in into on at as by for from with within and so thus hence therefore then now first second third next last
        final finally again both each all one two three four following follow above below respectively namely ie eg etc qed ok okay
        well just simply clearly obviously indeed definitely exactly altogether overall already up out please see say said
        get got give gave given obtain yield become became make made take took taken use find found show shown write wrote written
        put pick choose chose chosen select consider set list read need require want ask look come came go goes went end start begin
        reach arrive produce leave left work try check note recall know call which where what how such like example instance
        answer ans solution result correct right question exercise part step working way attempt verdict claim
        formula sentence statement expression wff term argument inference entailment sequent translation translate symbolization
        symbolisation symbolize symbolise symbol symbolic notation logic logical form normal cnf dnf nnf pnf prenex clausal
        conjunctive disjunctive proof prove proved proven refutation derivation deduction table truth column main
        structure model interpretation valuation assignment assign extension referent value unifier mgu most general
        substitution composition compose theta sigma option choice letter program code predicate definition define
        fol tfl pl sl prolog original new full complete whole possible simple version
        formalize formalise formalization formalisation express represent render interpret build built construct compute computed
        calculate conclude determine identify return report obtained letting kb knowledge whole entire desired wanted way
        dp sop pos lhs rhs output input sheet software using used uses going gone paraphrase status reason im i'm its thats heres aka viz basically essentially evidently certainly course fully exact
        """;

    public const string Working = """
        apply applied application law rule identity equivalence equivalent equivalently de morgan morgan's morgans demorgan demorgan's dem dm
        dn double negation negate negated distribute distribution distributivity distributive distrib dist associativity associative
        commutativity commutative idempotence idempotent absorption contraposition contrapositive exportation
        implication impl imp conditional biconditional arrow material conjunction disjunction conjunct disjunct connective operator
        quantifier universal existential quantify eliminate elimination elim remove removal rid drop push pull move bring brought
        inward inwards inside outward outwards outside front over across through past rewrite rewritten replace expand convert
        conversion transform simplify simplified simplification rename renaming standardize standardise apart rearrange reorder
        bracket parenthesis parentheses scope prefix matrix skolem skolemize skolemise skolemization skolemisation skolemized
        function constant variable var fresh depend dependent introduce substitute sub def defn flip swap switch turn change split
        clause literal after before once twice duality dual redundant duplicate merge cancel decompose decomposition orient delete
        bind binding bound compare match avoid capture resolve resolvent resolution res factor round iteration stage fixpoint
        fixed point fix least herbrand base universe immediate consequence tp lfp add derive fact unit pure
        transposition trans simp conj equiv exp taut assoc comm com commutation association addition cd simultaneous simultaneously
        algorithm method procedure technique standard usual twice thrice again repeatedly factoring contraction subsume subsumed
        consensus theorem multiply minterm maxterm group grouped map kmap karnaugh gate inverter nand sum product complement
        involution annulment dominance domination distributed conc concl reduct intro gray
        positive negative copy reit subsumption neg dne lem ded instance schema scheme axiom lecture notes slides textbook book class tutorial
        """;

    public const string Subject = """
        premise premiss conclusion assumption hypothesis antecedent consequent row line case situation world entry cell side
        true hold satisfy satisfied verify falsify falsified force guarantee entail imply implies implied mean meant
        modus ponens tollens mp mt hs ds syllogism hypothetical dilemma constructive destructive instantiation instantiate ui ei ug eg
        generalization generalisation affirm affirming denying fallacy chain transitivity transitive reductio absurdum explosion
        barbara excluded middle converse contradict contradictory contradiction tautology tautological tautologous contingent
        consistent inconsistent satisfiable unsatisfiable valid counterexample countermodel
        domain element object member thing individual everything something someone everyone anything anyone somebody everybody
        witness relation relate related reflexive symmetric pair tuple property name refer denote stand
        atom atomic string operand subformula grammar outer outermost inner innermost govern cover join connect binary unary
        open close closing opening balance unbalanced unmatched missing miss extra around between occur occurrence free appear contain
        clash conflict mismatch differ different difference distinct disagree agree same identical equal unify unified unification
        arity functor head body position place infinite cyclic cycle circular loop recursive recursion
        goal query succeed success fail failure backtrack backtracking branch tree leaf order empty box
        assume suppose lead sufficient necessary condition direction time together simultaneously top bottom fourth fifth
        ambiguous unambiguous ambiguity parse block shape size stable supported minimal dead multiplexer false falsity falsehood validity invalidity consistency satisfiability semantics syntax syntactic quantification proposition
        propositional categorical inverse indirect short shorter shortcut partial tilde dot wedge horseshoe ampersand vel bar sign
        ts fs zero iff necessarily sufficiency relationship extension arbitrary particular specific unique distinctness equality
        accumulator recursion recurse tail reverse append member length call cut depth breadth search unifies
        pattern slot parameter subterm contained nested ground instantiated binder vacuous
        person people man woman number integer natural successor greater smaller larger point node edge self
        disjunctive conjunctive component sub subsentence compound complex
        """;

    public const string Qualifier = """
        because since cause due but yet while whereas although though however if when whenever wherever unless whether or either
        only also too even still always ever every any some other another more less than else otherwise regardless matter whatever
        would could may might were who whose why about under against per via sometimes least partly partially mostly nearly usually very much many several single
        """;

    public const string Denial = """
        not no never none nothing nobody neither nor cannot can't cant isn't isnt aren't arent doesn't doesnt don't dont won't wouldn't
        couldn't wasn't hasn't haven't didn't didnt couldnt wouldnt wasnt wont hasnt havent shouldn't mustn't non without impossible untrue wrong incorrect except lack
        """;

    // Common words that cannot take an answer back. Left out are those that can, such as "mind", "back" and "forget",
    // and those that point elsewhere, such as "paper" and "attached".
    public const string Everyday = """
        misplaced replacement alphabetical alphabetic bear multiple decidable semidecidable undecidable ages classic disappear vanish finish tie tied select circle round keep swipl swi seem code run ran tried trying tested hint
        exam practice revise learnt taught covered remembered thought noticed realise realize spot figure manage
        neat tidy messy long longer quick slow easy easier simplest cheap twice double triple main primary secondary
        upper lower outer middle centre center beginning ending initial previous subsequent resulting corresponding respective
        identical separate shared mutual joint overall entire partial remaining leftover additional further spare unused needed
        optional arbitrary random concrete abstract actual real imaginary finite infinite trivial nontrivial
        obvious evident apparent plain explicit implicit direct formal informal rigorous careful precise exact approximate
        halves attaches convention target able according account actual affect after ago agree allow almost alone along among amount anyway anywhere appropriate
        area arise aside automatic available away bad based basic becomes behind belong beside besides best better beyond
        big bit block break broke broken careful carry certain chance clear close collapse combination combine common concern
        confirm connection contrast count create deal decide demonstrate describe description detail develop direct distinguish
        doing down due during earlier early easy effect eight enough ensure essential establish eventually everywhere
        evaluate evaluation exactly exclude exclusive exhaust exist existence expect explain explanation fair fall far few fill fine
        fit five forever formal former further get good great group half handle happen hard he help her high him his idea
        immediately important include inclusive independent indicate information initial inspect intend involve irrelevant issue
        keep kept kind known large later latter learn less level lie limit link little local long look lot low
        maintain manner mark mention mix moreover mutual name near necessary nest nice nine normal notice nowhere observe obvious
        off often omit onto option ordinary original otherwise ought outcome own pass per perfect plain play plug
        plus precise predict present preserve pretty prevent previous problem process proper provide purpose quite range rather
        really reason refute regard relevant rely remain remember repeat respect rest restrict reveal rise run safe sake scenario
        seem seen sense separate sequence serve settle seven she similar six size small solve somewhere soon sort speak special
        specify start state stay stop straight straightforward strict strong succeed suffice suggest suit support sure talk tell
        ten test theory thereby thereof they'd three throughout tie told total toward towards treat trivial twelve type typical
        unchanged underneath understand unlike until upon usual various verify versus view vs weak whereby wide word worth
        bc cos coz w wrt resp approx versa vice amongst
        """;
}
