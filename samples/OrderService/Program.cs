using OrderService;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddScoped<Store>();
builder.Services.AddSingleton<IShipping, Shipping>();
builder.Services.AddCarrier();
builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);

var app = builder.Build();
using (var store = new Store(app.Configuration))
{
    store.CreateTables();
}

// Tell the client what was wrong, whether the framework found it or an endpoint did.
app.Use(async (context, next) =>
{
    try
    {
        await next(context);
    }
    catch (BadHttpRequestException bad) when (!context.Response.HasStarted)
    {
        await Results.Problem(bad.Message, statusCode: bad.StatusCode).ExecuteAsync(context);
    }
});

app.MapPost("/orders", Endpoints.ImportAsync);
app.MapGet("/orders", Endpoints.Page);
app.MapGet("/report", Endpoints.Report);
app.MapGet("/tracking", Endpoints.Track);
app.MapGet("/carrier/{id}", DemoCarrier.StatusAsync);
app.Run();
