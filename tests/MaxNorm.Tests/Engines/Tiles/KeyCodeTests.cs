using System.Numerics;
using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Engines.Tiles;

/// <summary>A tile is reduced by bytes if its costs have up to 255 evenly spaced values. The answer must not show it.</summary>
public class KeyCodeTests
{
    private static readonly GridSize Size = new(150, 140);

    [Theory]
    [InlineData(2, 1)]
    [InlineData(255, 1)]
    [InlineData(255, 16)]
    [InlineData(256, 1)]
    [InlineData(400, 1)]
    public void CostsOnBothSidesOfTheLimitGiveTheGraphSolversAnswer(int values, int spacing)
    {
        // A tile's first rows have two values, so a sample of them says that the rest may fit.
        int Draw(Cell p, int term) => 4096 + (spacing * RandomCosts.Below(p.Y % 70 < 5 ? 2 : values, p.Index, term));

        Check(Kinds.Named("symmetric"), Draw);
        Check(Kinds.Doubles, Draw);
    }

    private static void Check<T>(Kind<T> kind, Func<Cell, int, int> draw)
        where T : unmanaged, INumber<T>
    {
        T Paid(Cell p, int term, bool isBroken) => isBroken ? T.CreateChecked(draw(p, term)) : T.Zero;

        var costs = new GridCosts<T>((p, q, a, b) => Paid(p, q.Index, isBroken: (a != b) == (p.Index % 97 != 0)))
        {
            Unary = (p, label) => Paid(p, -1, isBroken: label && p.Index % 53 == 0),
            Seed = p => p.Index % 501 == 0 ? p.X % 2 == 0 : null,
        };
        using GridWorkspace workspace = kind.CreateWorkspace(Size);

        kind.Answer(Size, costs).AssertGivenBy(labels => kind.Create(costs).Solve(workspace, labels));
    }
}
