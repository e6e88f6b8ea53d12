using System.Runtime.CompilerServices;
using MaxNorm.CompilerServices;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Grids;

public class WorkspaceTests
{
    private const int Cells = 60 * 50;

    private static readonly GridSize Size = new(60, 50);

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void NothingCarriesOverFromOneSolveToTheNext(string name)
    {
        Kind<int> kind = Kinds.Named(name);
        using GridWorkspace workspace = kind.CreateWorkspace(Size);
        for (int seed = 0; seed < 8; seed++)
        {
            GridCosts<int> costs = RandomCosts.Varied<int>(seed, [.. Enumerable.Range(0, 2 << (2 * seed))]);
            kind.Answer(Size, costs).AssertGivenBy(labels => kind.Create(costs).Solve(workspace, labels));
        }
    }

    [Fact]
    public void ANullWorkspaceIsRefused() =>
        Failure.LeavesLabels<ArgumentNullException>(Cells, labels => new GeneralLabeler(RandomCosts.Uniform<int>(seed: 1)).Solve(default(GridWorkspace)!, labels));

    [Fact]
    public void TheWorkspaceOfAnEmptyGridRefusesLabels()
    {
        using var rig = new Rig<int>(Kinds.Named("general"), default);
        Failure.LeavesLabels<ArgumentException>(Cells, labels => rig.Labeler.Solve(rig.Workspace, labels));
        rig.AssertWorkspaceSolves();
    }

    [Fact]
    public void ADisposedWorkspaceIsRefusedAndMayBeDisposedAgain()
    {
        using var rig = new Rig<int>(Kinds.Named("general"), Size);
        rig.Workspace.Dispose();
        rig.Workspace.Dispose();

        Failure.LeavesLabels<ObjectDisposedException>(Cells, labels => rig.Labeler.Solve(rig.Workspace, labels));
    }

    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void DisposingDuringASolveLetsThatSolveFinish(string name)
    {
        using var rig = new Rig<int>(Kinds.Named(name), Size);
        IGridLabeler<int> disposing = rig.Counting(call =>
        {
            if (call != 2 * Cells)
                return;

            // Had the memory been freed, this solve would most likely get it, and overwrite it.
            rig.Workspace.Dispose();
            Kinds.Named(name).Create(RandomCosts.Uniform<int>(seed: 9)).Solve(Size, new bool[Cells]);
        });

        rig.Answer.AssertGivenBy(labels => disposing.Solve(rig.Workspace, labels));
        Failure.LeavesLabels<ObjectDisposedException>(Cells, labels => rig.Labeler.Solve(rig.Workspace, labels));
    }

    [Fact]
    public void AWorkspaceThatOnlyASolveRefersToIsNotFinalized()
    {
        // An unoptimised frame keeps all that it has touched alive, so the workspace is made in one that has ended.
        [MethodImpl(MethodImplOptions.NoInlining)]
        static SolveMemory EnterAnother(out WeakReference workspace)
        {
            var shape = new LabelerShape(costBytes: 4, offsets: 2, hasUnary: false, levelsPerCell: 2, rowsPerCell: 2, addsTables: false, searches: false, is3D: false);
            GridWorkspace made = shape.CreateWorkspace(Size);
            workspace = new WeakReference(made);
            return shape.Enter(made, new bool[Cells]);
        }

        using SolveMemory memory = EnterAnother(out WeakReference workspace);
        GC.Collect();

        Assert.True(workspace.IsAlive);
    }

    [Theory]
    [MemberData(nameof(Kinds.All), MemberType = typeof(Kinds))]
    public void AnotherLabelersWorkspaceServesOrIsRefused(string owner)
    {
        using var rig = new Rig<int>(Kinds.Named(owner), Size);
        foreach (string name in Kinds.All)
        {
            Kind<int> guest = Kinds.Named(name);
            try
            {
                guest.Answer(Size, rig.Costs).AssertGivenBy(labels => guest.Create(rig.Costs).Solve(rig.Workspace, labels));
            }
            catch (ArgumentException refusal) when (name != owner)
            {
                refusal.AssertMentions("another labeler");
            }

            rig.AssertWorkspaceSolves();
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(8)]
    public void AWorkspaceServesALabelerThatNeedsNoMoreBytesAtItsThreadCount(int threads)
    {
        var size = new GridSize(300, 200);
        GridCosts<int> costs = RandomCosts.Uniform<int>(seed: 1);
        bool generalNeedsMore = GeneralLabeler.WorkspaceBytes(size, threads) >= SymmetricLabeler.WorkspaceBytes(size, threads);
        using GridWorkspace workspace =
            generalNeedsMore ? GeneralLabeler.CreateWorkspace(size, threads) : SymmetricLabeler.CreateWorkspace(size, threads);

        Kind<int> guest = Kinds.Named(generalNeedsMore ? "symmetric" : "general");
        guest.Answer(size, costs).AssertGivenBy(labels => guest.Create(costs).Solve(workspace, labels));
    }

    [Fact]
    public void AWorkspaceThatIsTooSmallOrTooDeepIsRefused()
    {
        using var small = new Rig<int>(Kinds.Named("symmetric"), new GridSize(300, 200));
        using var deep = new Rig<int>(Kinds.Named("dense"), new GridSize(4, 4, 4));

        small.AssertFailsCleanly<ArgumentException>(labels => new DenseLabeler(small.Costs).Solve(small.Workspace, labels));
        deep.AssertFailsCleanly<ArgumentException>(labels => small.Labeler.Solve(deep.Workspace, labels));
    }
}
