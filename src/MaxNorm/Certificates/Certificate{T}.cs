using System.Numerics;
using MaxNorm.Certificates;

namespace MaxNorm;

/// <summary>
/// Whether a labeling's largest cost is the least possible, with the evidence. Made by <see cref="Certificate.For"/>.
/// </summary>
/// <typeparam name="T">The cost type.</typeparam>
public sealed class Certificate<T>
    where T : unmanaged, INumber<T>
{
    internal Certificate(Verdict verdict, T cost) => (Verdict, Cost) = (verdict, cost);

    /// <summary>Whether the labeling is optimal, or which way it fails.</summary>
    public Verdict Verdict { get; }

    /// <summary>Whether the verdict is <see cref="Verdict.Optimal"/>.</summary>
    public bool IsOptimal => Verdict == Verdict.Optimal;

    /// <summary>The largest term cost of the labeling that was checked.</summary>
    public T Cost { get; }

    /// <summary>
    /// Why nothing below <see cref="Cost"/> exists: a cycle of implications that leads from one label of a vertex to the
    /// other and back, and is the shortest such for that vertex. Empty if the labeling is not optimal or there are no terms.
    /// </summary>
    public IReadOnlyList<Implication<T>> Chain { get; internal init; } = [];

    /// <summary>The first pin that the labeling breaks, if any: the vertex and the label that it should have.</summary>
    public Literal? BrokenPin { get; internal init; }

    /// <summary>
    /// If the verdict is <see cref="Verdict.Improvable"/>, a labeling of lower cost, which need not be the best. Otherwise
    /// null.
    /// </summary>
    public IReadOnlyList<bool>? BetterLabels { get; internal init; }

    internal T BetterCost { get; init; }

    /// <summary>Explains the verdict to a person, a step to a line.</summary>
    /// <returns>The explanation, in which vertices go by their numbers.</returns>
    public override string ToString() => ToString(vertex => $"vertex {vertex}");

    /// <summary>Explains the verdict in the words of your problem, a step to a line.</summary>
    /// <param name="vertexName">Names a vertex.</param>
    /// <param name="falseName">What to call the label false, as in "Oslo is <c>left</c>".</param>
    /// <param name="trueName">What to call the label true.</param>
    /// <returns>The explanation.</returns>
    public string ToString(Func<int, string> vertexName, string falseName = "false", string trueName = "true")
    {
        ArgumentNullException.ThrowIfNull(vertexName);
        ArgumentNullException.ThrowIfNull(falseName);
        ArgumentNullException.ThrowIfNull(trueName);
        return string.Join(Environment.NewLine, new CertificateText<T>(this, vertexName, falseName, trueName).Lines());
    }
}
