using System.Runtime.InteropServices;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

/// <summary>Members that throw, or that answer differently each time.</summary>
public class UnrulyMemberTests
{
    private static readonly GridSize Size = new(70, 60);

    // Each gives a cost from the number of the call.
    internal static readonly Func<int, int>[] Impurities =
    [
        call => RandomCosts.Below(int.MaxValue, call),
        call => RandomCosts.Below(2, call),
        call => call,
        call => -call,
        call => call % 5 == 0 ? int.MaxValue - call : int.MinValue,
        call => call < 5000 ? 0 : RandomCosts.Below(1000, call),
        call => RandomCosts.Below(1000, call) << (call / 20_000 % 20),
    ];

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void AMembersExceptionComesThroughWheneverItIsThrown(string name)
    {
        using var rig = new Rig<int>(Kinds.Named(name), Size);
        int calls = rig.CallsOfASolve();
        var thrown = new FormatException();

        foreach (int failing in (int[])[1, calls / 4, calls / 2, calls - 100, calls])
        {
            IGridLabeler<int> labeler = rig.Counting(call => _ = call == failing ? throw thrown : 0);
            Assert.Same(thrown, rig.AssertFailsCleanly<FormatException>(labels => labeler.Solve(rig.Workspace, labels)));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void AMasksExceptionComesThroughEverySolve(string name)
    {
        using var rig = new Rig<int>(Kinds.Named(name), Kinds.Tile);
        var labeler = (IFixedSizeLabeler<int>)Kinds.Named(name).Create(rig.Costs with { Inside = p => p.Index < 400 ? true : throw new FormatException() });

        rig.AssertFailsCleanly<FormatException>(labels => labeler.Solve(rig.Workspace, labels));
        rig.AssertFailsCleanly<FormatException>(labels => labeler.Solve(Kinds.Tile, labels));
        rig.AssertFailsCleanly<FormatException>(labels => labeler.Solve(labels));
    }

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void ImpureMembersEndInSomeLabelingOrAnException(string name)
    {
        Kind<int> kind = Kinds.Named(name);
        foreach (GridSize size in (GridSize[])[new(3, 2), kind.Is3D ? new(15, 14, 13) : Size])
        {
            using var rig = new Rig<int>(kind, size);
            foreach (Func<int, int> impurity in Impurities)
            {
                AssertContained(size, labels => kind.Create(Impure(size, impurity)).Solve(rig.Workspace, labels.Span));
                rig.AssertWorkspaceSolves();
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void ImpureMembersAreContainedOnTheStackToo(string name) =>
        Assert.All(Impurities, impurity =>
            AssertContained(Kinds.Tile, labels => ((IFixedSizeLabeler<int>)Kinds.Named(name).Create(Impure(Kinds.Tile, impurity))).Solve(labels.Span)));

    internal static GridCosts<int> Impure(GridSize size, Func<int, int> impurity)
    {
        int calls = 0;
        int Next() => ++calls < 10_000 * size.CellCount ? calls : throw new TimeoutException("The solve does not end.");

        var costs = new GridCosts<int>((_, _, _, _) => impurity(Next()))
        {
            Unary = (_, _) => impurity(Next()) >> 8,
            Seed = _ => Next() % 401 == 0 ? calls % 2 == 0 : null,
        };
        return costs.Guarded(size) with { Inside = _ => Next() % 97 != 0 };
    }

    internal static void AssertContained(GridSize size, Func<Memory<bool>, LabelingResult<int>> solve)
    {
        const int Margin = 64;
        const byte Unwritten = 0x55;
        int cells = (int)size.CellCount;
        bool[] padded = new bool[cells + (2 * Margin)];
        Span<byte> bytes = MemoryMarshal.AsBytes(padded.AsSpan());
        bytes.Fill(Unwritten);
        try
        {
            Term bottleneck = solve(padded.AsMemory(Margin, cells)).Bottleneck.GetValueOrDefault();
            Assert.All([bottleneck.First, bottleneck.Second], cell => Assert.InRange(cell, 0, cells - 1));
            Assert.False(bytes.Slice(Margin, cells).ContainsAnyExcept((byte)0, (byte)1), "A label is neither false nor true.");
            bytes.Slice(Margin, cells).Fill(Unwritten);
        }
        catch (InvalidOperationException refusal)
        {
            refusal.AssertMentions("pure");
        }

        Assert.False(bytes.ContainsAnyExcept(Unwritten), "Labels were written out of bounds, or by a solve that failed.");
    }
}
