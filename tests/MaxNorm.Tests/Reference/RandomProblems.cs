using System.Numerics;
using System.Runtime.InteropServices;
using CsCheck;

namespace MaxNorm.Tests.Reference;

/// <summary>Generators of multigraphs, with self-loops, repeated and reversed edges, isolated vertices and pins.</summary>
internal static class RandomProblems
{
    // Which of four drawn costs each entry gets: general tables, then ones with ties inside the table.
    private static readonly int[][] AnyShapes = [[0, 1, 2, 3], [0, 1, 2, 3], [0, 1, 1, 0], [0, 1, 0, 0], [0, 0, 0, 1], [0, 1, 1, 2], [0, 0, 1, 2]];

    public static Gen<PlainProblem<T>> Of<T>(Gen<T> cost, int maxVertices)
        where T : unmanaged, INumber<T> =>
        from vertexCount in Gen.Int[1, maxVertices]
        let vertex = Gen.Int[0, vertexCount - 1]
        from unaries in Gen.Select(vertex, cost, cost).Array[0, vertexCount]
        from pairs in Gen.Select(vertex, vertex, cost.Array[4], Gen.OneOfConst(AnyShapes)).Array[0, 3 * vertexCount]
        from pins in Gen.Select(vertex, Gen.Bool).Array[0, (vertexCount + 5) / 6]
        from order in Gen.Int
        select Build(vertexCount, unaries, pairs, pins, order);

    /// <summary>
    /// Problems whose dearest levels only relate vertices, by implications and equalities, so that little is decided
    /// early and searches run far.
    /// </summary>
    public static Gen<PlainProblem<int>> Entangled(int maxVertices) =>
        Gen.Select(Gen.Int[2, maxVertices], Gen.Int[1, 5], Gen.Int[0, 3], Gen.Int, (vertexCount, density, hubs, seed) =>
        {
            var random = new Random(seed);
            var problem = new PlainProblem<int>(vertexCount);
            bool[] hidden = [.. Enumerable.Range(0, vertexCount).Select(_ => random.Next(2) == 0)];
            for (int index = 0; index < density * vertexCount; index++)
            {
                int u = random.Next(hubs > 0 && random.Next(3) == 0 ? Math.Min(hubs, vertexCount) : vertexCount), v = random.Next(vertexCount);

                // A one-way implication in terms of the hidden labels never decides a vertex.
                int oneWay = (hidden[u] ? 2 : 0) + (hidden[v] ? 0 : 1);
                var (entries, cost) = random.Next(20) switch
                {
                    < 12 => (1 << oneWay, random.Next(50, 100)),
                    < 14 => (1 << random.Next(4), random.Next(80)),
                    < 18 => (random.Next(2) == 0 ? 0b0110 : 0b1001, random.Next(70)),
                    _ => (random.Next(16), random.Next(55)),
                };
                problem.AddPairwise(u, v, cost * (entries & 1), cost * ((entries >> 1) & 1), cost * ((entries >> 2) & 1), cost * (entries >> 3));
            }

            return problem;
        });

    /// <summary>The same problem with ties between terms broken, and those inside a term kept.</summary>
    public static PlainProblem<int> WithoutTiesBetweenTerms(PlainProblem<int> problem)
    {
        int count = problem.Terms.Count;
        for (int index = 0; index < count; index++)
        {
            PlainTerm<int> term = problem.Terms[index];
            int Spread(int cost) => (cost * count) + index;
            problem.Terms[index] = term with { Cost00 = Spread(term.Cost00), Cost01 = Spread(term.Cost01), Cost10 = Spread(term.Cost10), Cost11 = Spread(term.Cost11) };
        }

        return problem;
    }

    private static PlainProblem<T> Build<T>(int vertexCount, (int, T, T)[] unaries, (int, int, T[], int[])[] pairs, (int, bool)[] pins, int order)
        where T : unmanaged, INumber<T>
    {
        var problem = new PlainProblem<T>(vertexCount);
        foreach (var (vertex, ifFalse, ifTrue) in unaries)
            problem.AddUnary(vertex, ifFalse, ifTrue);

        foreach (var (u, v, costs, shape) in pairs)
            problem.AddPairwise(u, v, costs[shape[0]], costs[shape[1]], costs[shape[2]], costs[shape[3]]);

        foreach (var (vertex, label) in pins)
            problem.Pin(vertex, label);

        new Random(order).Shuffle(CollectionsMarshal.AsSpan(problem.Terms));
        return problem;
    }
}
