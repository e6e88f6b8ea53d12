using System.Globalization;
using System.Numerics;

namespace MaxNorm.Certificates;

/// <summary>Puts a certificate into words.</summary>
internal sealed class CertificateText<T>(
    Certificate<T> certificate, Func<int, string> vertexName, string falseName, string trueName)
    where T : unmanaged, INumber<T>
{
    public IEnumerable<string> Lines()
    {
        string cost = Format(certificate.Cost);
        IReadOnlyList<Implication<T>> chain = certificate.Chain;
        if (certificate.BrokenPin is Literal pin)
            return [$"Not optimal: {Say(!pin)}, but it is pinned to {Label(pin)}."];

        if (!certificate.IsOptimal)
            return [$"Not optimal: the largest cost is {cost}, and another labeling has {Format(certificate.BetterCost)}."];

        if (chain.Count == 0)
            return ["Optimal: the problem has no terms."];

        if (chain[0].Term is Term term && chain.All(step => step.TermIndex == chain[0].TermIndex))
            return [$"Optimal: {Name(term)} costs at least {cost}, whatever the labels."];

        return [$"Optimal: no labeling keeps every cost below {cost}. If one did:", .. Argument(chain)];
    }

    private static string Format(T cost) => cost.ToString(null, CultureInfo.InvariantCulture);

    /// <summary>The cycle as two cases, one for each label of its first vertex.</summary>
    private IEnumerable<string> Argument(IReadOnlyList<Implication<T>> chain)
    {
        Literal start = chain[0].If;
        int turn = chain.TakeWhile(step => step.If != !start).Count();
        IEnumerable<string> secondCase = Consequences(chain.Skip(turn));
        return turn == 1
            ? [$"  {Say(!start)}, {Reason(chain[0])};", .. secondCase]
            : [$"  Suppose {Say(start)};", .. Consequences(chain.Take(turn)), $"  Suppose instead {Say(!start)};", .. secondCase];
    }

    // The text stops at the first contradiction. The rest of a path usually repeats its steps backwards, as contrapositives.
    private IEnumerable<string> Consequences(IEnumerable<Implication<T>> path)
    {
        HashSet<Literal> known = [];
        foreach (Implication<T> step in path)
        {
            known.Add(step.If);
            if (known.Contains(!step.Then))
            {
                yield return $"  {(step.Then == !step.If ? "but" : "so")} {Say(step.Then)}, {Reason(step)}: a contradiction.";
                yield break;
            }

            yield return $"  so {Say(step.Then)}, {Reason(step)};";
        }
    }

    private string Reason(Implication<T> step) =>
        step.Term is Term term ? $"or {Name(term)} would cost {Format(step.Cost)}" : "as it is pinned";

    private string Name(Term term) => term.First == term.Second
        ? $"the term on {vertexName(term.First)}"
        : $"the term between {vertexName(term.First)} and {vertexName(term.Second)}";

    private string Say(Literal literal) => $"{vertexName(literal.Variable)} is {Label(literal)}";

    private string Label(Literal literal) => literal.Value ? trueName : falseName;
}
