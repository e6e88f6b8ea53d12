// Read the characters of a number plate from an 8-bit bitmap.
namespace Case43;

sealed record Bitmap8(byte[] Data, int Width, int Height, int Stride);

[GridLabeler(Neighborhood.Four)]
partial class Plate(Bitmap8 bitmap)
{
    int Luma(Cell p) => bitmap.Data[p.Index];

    [Unary] UnaryTable<int> Paint(Cell p) => new(255 - Luma(p), Luma(p));

    [Pairwise] int Stroke(Cell p, Cell q, bool differ) => differ ? Math.Max(0, 160 - Math.Abs(Luma(p) - Luma(q))) : 0;
}

static class Job
{
    public static double Run()
    {
        var scene = Scenes.Text(130, 72, seed: 49);
        byte[][] rows = scene.Rows(scene.Bytes(k => k == 1 ? 35 : 220, noise: 12));
        int stride = (scene.Width + 3) / 4 * 4;
        var bitmap = new Bitmap8(new byte[stride * scene.Height], scene.Width, scene.Height, stride);
        for (int y = 0; y < rows.Length; y++) rows[y].CopyTo(bitmap.Data, y * stride);
        var labeler = new Plate(bitmap);
        var size = new GridSize(bitmap.Width, bitmap.Height);
        var characters = new bool[scene.Count];
        Trial.Note(labeler.Inspect(size));
        labeler.Solve(size, characters);
        return scene.Score(characters, k => k == 1);
    }
}
