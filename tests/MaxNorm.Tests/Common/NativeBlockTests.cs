using System.ComponentModel;
using System.Runtime.InteropServices;
using MaxNorm.Common;
using MaxNorm.Tests.Grids;
using MaxNorm.Tests.Reference;

namespace MaxNorm.Tests.Common;

/// <summary>Counts collections, so no other test runs beside it.</summary>
[CollectionDefinition(nameof(NativeBlockTests), DisableParallelization = true)]
[Collection(nameof(NativeBlockTests))]
public unsafe class NativeBlockTests
{
    [Fact]
    public void AdviceThatCannotBeLookedUpIsDropped()
    {
        // What a statically linked program gets.
        static nint NoDynamicLoading() => throw new Win32Exception("Dynamic loading not supported");

        Assert.False(NativeBlock.Advise(null, 0, &NoDynamicLoading));
        Assert.True(NativeBlock.Advise(null, 0, &NativeLibrary.GetMainProgramHandle) || !OperatingSystem.IsLinux());
    }

    [Theory]
    [MemberData(nameof(Kinds.Engines), MemberType = typeof(Kinds))]
    public void ASolveInMemoryOfItsOwnForcesNoCollection(string name)
    {
        var size = new GridSize(2000, 2000);
        bool[] labels = new bool[size.CellCount];
        IGridLabeler<int> labeler = Kinds.Named(name).Create(RandomCosts.Uniform<int>(seed: 1));
        GC.Collect();
        int before = GC.CollectionCount(2);

        // A cancelled solve has taken its memory all the same. The pauses let the collector think that it has time to spare.
        for (int round = 0; round < 20; round++, Thread.Sleep(20))
            Assert.Throws<OperationCanceledException>(() => labeler.Solve(size, labels, new CancellationToken(canceled: true)));

        Assert.Equal(before, GC.CollectionCount(2));
    }
}
