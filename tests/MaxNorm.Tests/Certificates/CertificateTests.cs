using System.Globalization;
using System.Numerics;
using CsCheck;
using MaxNorm.Tests.Reference;
using Xunit.Sdk;

namespace MaxNorm.Tests.Certificates;

public class CertificateTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    public void EveryLabelingGetsTheVerdictOfBruteForce(int largestCost) =>
        RandomProblems.Of(Gen.Int[0, largestCost], maxVertices: 6).ForAll(150, plain =>
        {
            int optimum = BruteForce.LargestCost(plain);
            foreach (bool[] labels in BruteForce.Assignments(plain.VertexCount))
                Assert.Equal(plain.RespectsPins(labels) && plain.LargestCost(labels) == optimum, Checked(plain, labels).IsOptimal);
        });

    [Fact]
    public void AnAnswerIsOptimalUntilItIsSpoiled() =>
        RandomProblems.Entangled(maxVertices: 200).ForAll(100, plain =>
        {
            bool[] labels = Solve(plain);
            int optimum = plain.LargestCost(labels);
            Assert.True(Checked(plain, labels).IsOptimal);
            for (int vertex = 0; vertex < Math.Min(5, labels.Length); vertex++)
            {
                labels[vertex] = !labels[vertex];
                Assert.Equal(plain.LargestCost(labels) == optimum, Checked(plain, labels).IsOptimal);
            }
        });

    [Fact]
    public void TheCheckerRejectsAFalseProof()
    {
        PlainProblem<double> plain = PinnedPath(2.5, 7);
        var chain = Checked(plain, Solve(plain)).Chain;

        Assert.ThrowsAny<XunitException>(() => CertificateChecker.VerifyChain(plain, chain, 3));
        Assert.ThrowsAny<XunitException>(() => CertificateChecker.VerifyChain(plain, [.. chain.Skip(1)], 2.5));
    }

    [Fact]
    public void TheChainLeavesOutVerticesThatAreOnlyDraggedAlong()
    {
        const int count = 100_000;
        var plain = new PlainProblem<int>(count);
        for (int vertex = 1; vertex < count; vertex++)
            plain.AddPairwise(vertex - 1, vertex, 0, 9, 9, 0);

        plain.Pin(1000, true);
        plain.Pin(count - 3, true);
        plain.Pin(count - 1, false);

        Certificate<int> certificate = Checked(plain, Solve(plain));
        Assert.Equal([count - 3, count - 2, count - 1], certificate.Chain.Select(step => step.If.Variable).Distinct().Order());
    }

    [Fact]
    public void AnInfeasibleProblemIsExplainedByItsInfiniteCostsAlone()
    {
        var plain = new PlainProblem<float>(4);
        plain.AddPairwise(0, 1, float.MaxValue, 0, 0, float.MaxValue);
        foreach (var (u, v) in new[] { (1, 2), (2, 3), (3, 1) })
            plain.AddPairwise(u, v, float.PositiveInfinity, 0, 0, float.PositiveInfinity);

        Certificate<float> certificate = Checked(plain, Solve(plain));
        Assert.Equal([1, 2, 3], certificate.Chain.Select(step => step.TermIndex).Distinct().Order());
        Assert.Equal(
            """
            Optimal: no labeling keeps every cost below Infinity. If one did:
              Suppose B is off;
              so D is on, or the term between D and B would cost Infinity;
              so C is off, or the term between C and D would cost Infinity;
              so B is on, or the term between B and C would cost Infinity: a contradiction.
              Suppose instead B is on;
              so D is off, or the term between D and B would cost Infinity;
              so C is on, or the term between C and D would cost Infinity;
              so B is off, or the term between B and C would cost Infinity: a contradiction.
            """,
            certificate.ToString(vertex => "ABCD"[vertex..(vertex + 1)], "off", "on"),
            ignoreLineEndingDifferences: true);
    }

    [Fact]
    public void AChainFromPinToPinIsToldOnceAndInAnyCulture()
    {
        PlainProblem<double> plain = PinnedPath(2.5, 7);
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Assert.Equal(
                """
                Optimal: no labeling keeps every cost below 2.5. If one did:
                  vertex 2 is false, as it is pinned;
                  so vertex 1 is false, or the term between vertex 1 and vertex 2 would cost 7;
                  so vertex 0 is false, or the term between vertex 0 and vertex 1 would cost 2.5;
                  but vertex 0 is true, as it is pinned: a contradiction.
                """,
                Checked(plain, Solve(plain)).ToString(),
                ignoreLineEndingDifferences: true);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void TheShortVerdictsTakeOneLine()
    {
        PlainProblem<double> plain = PinnedPath(2.5, 7);
        Assert.Equal("Not optimal: vertex 2 is true, but it is pinned to false.", Checked(plain, [true, true, true]).ToString());
        Assert.Equal("Not optimal: the largest cost is 7, and another labeling has 2.5.", Checked(plain, [true, true, false]).ToString());
        Assert.Equal("Optimal: the problem has no terms.", Checked(new PlainProblem<int>(0), []).ToString());

        plain.AddPairwise(2, 1, 8, 9, 9, 9);
        Assert.Equal(
            "Optimal: the term between vertex 2 and vertex 1 costs at least 8, whatever the labels.",
            Checked(plain, [true, false, false]).ToString());
    }

    [Fact]
    public void ATermThatIsAProofByItselfIsPreferredToAChain()
    {
        var plain = new PlainProblem<double>(3);
        plain.AddPairwise(0, 1, -1, 0, 0, -1);
        plain.Pin(0, true);
        plain.Pin(1, false);
        plain.AddUnary(2, -0.0, -0.0);

        Certificate<double> certificate = Checked(plain, [true, false, false]);
        Assert.Equal("Optimal: the term on vertex 2 costs at least 0, whatever the labels.", certificate.ToString());
        Assert.DoesNotContain(certificate.Chain, step => double.IsNegative(step.Cost));
    }

    [Fact]
    public void BadArgumentsAndACancelledTokenThrow()
    {
        LabelingProblem<double> problem = PinnedPath(1, 2).ToLabelingProblem();
        Assert.Throws<ArgumentNullException>(() => Certificate.For<int>(null!, []));
        Assert.Throws<ArgumentNullException>("vertexName", () => Certificate.For(problem, [true, true, false]).ToString(null!));
        Assert.Throws<ArgumentException>("labels", () => Certificate.For(problem, [true]));
        Assert.Throws<OperationCanceledException>(() => Certificate.For(problem, [true, true, false], new CancellationToken(canceled: true)));
    }

    private static PlainProblem<double> PinnedPath(double firstCut, double secondCut)
    {
        var plain = new PlainProblem<double>(3);
        plain.AddPairwise(0, 1, 0, firstCut, firstCut, 0);
        plain.AddPairwise(1, 2, 0, secondCut, secondCut, 0);
        plain.Pin(0, true);
        plain.Pin(2, false);
        return plain;
    }

    private static bool[] Solve<T>(PlainProblem<T> plain)
        where T : unmanaged, INumber<T>
    {
        bool[] labels = new bool[plain.VertexCount];
        IncrementalSolver.Solve(plain.ToLabelingProblem(), labels);
        return labels;
    }

    private static Certificate<T> Checked<T>(PlainProblem<T> plain, bool[] labels)
        where T : unmanaged, INumber<T>
    {
        Certificate<T> certificate = Certificate.For(plain.ToLabelingProblem(), labels);
        CertificateChecker.Verify(plain, labels, certificate);
        Assert.StartsWith(certificate.IsOptimal ? "Optimal: " : "Not optimal: ", certificate.ToString(), StringComparison.Ordinal);
        return certificate;
    }
}
