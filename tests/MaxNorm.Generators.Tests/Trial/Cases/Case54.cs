// Number the bacterial colonies on a plate.
namespace Case54;

[GridLabeler(Neighborhood.Eight, Partition = true)]
partial struct Colonies(byte[] photo)
{
    [Mask] readonly bool Bright(Cell p) => photo[p.Index] > 120;

    [Pairwise] static ReadOnlySpan<byte> Connected => [0, 1, 1, 0];
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(130, 130, 35, 8, seed: 11);
        var labeler = new Colonies(scene.Bytes(k => k == 0 ? 45 : 195, noise: 9));
        var size = new GridSize(130, 130);
        var colonies = new int[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, colonies);
        return scene.Match(colonies);
    }
}
