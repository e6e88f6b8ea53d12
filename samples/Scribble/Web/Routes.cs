using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;

namespace MaxNorm.Samples.Scribble;

/// <summary>What the page can ask for. <c>Page/server.js</c> is the other end.</summary>
internal sealed class Routes(PictureFile first) : IDisposable
{
    private const string Png = "image/png", Tiff = "image/tiff";

    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    private readonly PaintingStore store = new();

    // Decoding takes more memory than keeping, so pictures are opened one at a time.
    private readonly SemaphoreSlim opening = new(1);

    public void Map(WebApplication app)
    {
        app.Use(ExplainFailures);
        app.MapGet("/{name=index.html}", PageFile);
        app.MapGet("/first", () => new { first.Name, PictureFile.MostBytes });
        app.MapGet("/first/file", () => Results.Bytes(first.Content));
        app.MapPost("/paintings", OpenAsync);

        RouteGroupBuilder painting = app.MapGroup("/paintings/{id:guid}");
        painting.MapDelete("", store.Remove);
        painting.MapPost("/edit", (Guid id, Edit edit) => store.Use(id).Edit(edit.Keep, edit.Added ?? []));
        painting.MapPost("/refit", (Guid id, bool colors, CancellationToken aborted) => store.Use(id).Refit(colors, aborted));
        painting.MapGet("/picture.png", (Guid id) => Results.Bytes(PngEncoder.Encode(store.Use(id).Picture), Png));
        painting.MapGet("/labels.tif", (Guid id) => Results.Bytes(Downloads.Labels(store.Use(id)), Tiff));
        painting.MapGet("/markers.tif", (Guid id) => Results.Bytes(Downloads.Markers(store.Use(id)), Tiff));
        painting.MapGet("/cutout.png", (Guid id, byte? label) => Results.Bytes(Downloads.CutOut(store.Use(id), label), Png));
        painting.MapGet("/scribbles.png", (Guid id, byte? label) => Results.Bytes(Downloads.Scribbles(store.Use(id), label), Png));
    }

    public void Dispose()
    {
        store.Dispose();
        opening.Dispose();
    }

    private static IResult PageFile(string name) =>
        ContentTypes.TryGetContentType(name, out string? type) && typeof(Routes).Assembly.GetManifestResourceStream(name) is { } content
            ? Results.Stream(content, type)
            : Results.NotFound();

    private static async Task ExplainFailures(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (Explain(failure) is var (status, message) && !context.Response.HasStarted)
        {
            await Results.Text(message, statusCode: status).ExecuteAsync(context);
        }
    }

    private static (int Status, string Message)? Explain(Exception failure) => failure switch
    {
        SampleException => (StatusCodes.Status422UnprocessableEntity, failure.Message),
        ObjectDisposedException => (StatusCodes.Status410Gone, "That picture is no longer open."),
        OutOfMemoryException => (StatusCodes.Status507InsufficientStorage, "There is not enough memory for a picture of this size."),
        OperationCanceledException or IOException => (StatusCodes.Status400BadRequest, "The request broke off."),
        _ => null,
    };

    private async Task<Opened> OpenAsync(string name, HttpContext context)
    {
        long length = context.Request.ContentLength ?? throw new SampleException("An upload must state its length.");
        PictureFile.CheckLength(name, length);
        context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = length;
        await opening.WaitAsync(context.RequestAborted);
        try
        {
            byte[] file = new byte[length];
            await context.Request.Body.ReadAtLeastAsync(file, file.Length, cancellationToken: context.RequestAborted);
            return Open(file, name);
        }
        finally
        {
            // The decoders' arrays and any dropped painting's are large, and collecting them later would stall a stroke.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            opening.Release();
        }
    }

    private Opened Open(byte[] file, string name)
    {
        List<string> notices = [];
        var painting = new Painting(new DeepPicture(PictureReader.Read(file, name, notices.Add)));
        return new Opened(store.Add(painting), painting.Picture.Width, painting.Picture.Height, notices);
    }
}

/// <summary>The arguments of <see cref="Strokes.Edit"/>.</summary>
internal sealed record Edit(int Keep, Dab[]? Added);

internal sealed record Opened(Guid Id, int Width, int Height, List<string> Notices);
