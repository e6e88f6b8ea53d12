using System.Numerics;

namespace MaxNorm.Tests.Reference;

/// <summary>Lists a grid's terms as they are defined, sharing no code with the generator.</summary>
internal static class GridTerms
{
    public static PlainProblem<T> List<T>(GridSize size, Axes wrap, GridCosts<T> costs, IEnumerable<(Step Step, PairCost<T> Cost)> pairs)
        where T : unmanaged, INumber<T>
    {
        var ordered = pairs.OrderBy(pair => (pair.Step.Z, pair.Step.Y, pair.Step.X)).ToArray();
        var problem = new PlainProblem<T>(size.Width * size.Height * size.Depth);
        for (int index = 0; index < problem.VertexCount; index++)
        {
            var p = new Cell(index, index % size.Width, index / size.Width % size.Height, index / size.Width / size.Height);
            if (!costs.Inside(p))
            {
                problem.Pin(index, false);
                continue;
            }

            if (costs.Seed(p) is bool seed)
                problem.Pin(index, seed);
            if (costs.Unary is { } unary)
                problem.AddUnary(index, unary(p, false), unary(p, true));

            foreach (var (step, cost) in ordered)
            {
                if (Neighbor(size, wrap, p, step) is { } q && costs.Inside(q))
                    problem.AddPairwise(index, q.Index, cost(p, q, false, false), cost(p, q, false, true), cost(p, q, true, false), cost(p, q, true, true));
            }
        }

        return problem;
    }

    public static Cell? Neighbor(GridSize size, Axes wrap, Cell p, Step step)
    {
        int? Along(Axes axis, int at, int length) => (wrap & axis) != 0 ? ((at % length) + length) % length : at >= 0 && at < length ? at : null;

        return (Along(Axes.X, p.X + step.X, size.Width), Along(Axes.Y, p.Y + step.Y, size.Height), Along(Axes.Z, p.Z + step.Z, size.Depth)) is (int x, int y, int z)
            ? new Cell(x + (size.Width * (y + (size.Height * z))), x, y, z)
            : null;
    }
}
