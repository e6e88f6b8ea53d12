// Find the pores in a micro-CT of sandstone, one slice at a time.
namespace Case47;

[GridLabeler(Neighborhood.Four)]
partial class Pores(ushort[] stack, int sliceLength)
{
    public int Slice { get; set; }

    int Value(Cell p) => stack[Slice * sliceLength + p.Index];

    [Unary] int Phase(Cell p, bool pore) => Math.Abs(Value(p) - (pore ? 8000 : 30000));

    [Pairwise] int Smooth(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 16000 - Math.Abs(Value(p) - Value(q))) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Blobs(40, 40, 30, 6, seed: 17, depth: 24);
        var labeler = new Pores(scene.Words(k => k == 0 ? 30000 : 8000, noise: 2500), 40 * 40);
        var size = new GridSize(40, 40);
        var pores = new bool[scene.Count];
        using var workspace = Pores.CreateWorkspace(size);
        for (int z = 0; z < scene.Depth; z++)
        {
            labeler.Slice = z;
            Trial.Note(labeler.Inspect(size));
            labeler.Solve(workspace, pores.AsSpan(z * 1600, 1600));
        }
        return scene.Score(pores, k => k > 0);
    }
}
