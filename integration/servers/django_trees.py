"""Serves 230 trees with each of the three paginations of Django REST framework, and 5,000 orders. Prints its address."""

import sys
from socketserver import ThreadingMixIn
from wsgiref.simple_server import WSGIServer, make_server

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    INSTALLED_APPS=["rest_framework"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[1]}},
    REST_FRAMEWORK={"DEFAULT_AUTHENTICATION_CLASSES": [], "UNAUTHENTICATED_USER": None, "PAGE_SIZE": 40},
)
django.setup()

# These read the settings as they are imported.
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.urls import path
from rest_framework import filters, generics, pagination, serializers
from rest_framework.response import Response


class Tree(models.Model):
    id = models.AutoField(primary_key=True)
    height = models.IntegerField()
    kind = models.TextField()

    class Meta:
        app_label = "park"


class TreeSerializer(serializers.ModelSerializer):
    class Meta:
        model = Tree
        fields = "__all__"


class Order(models.Model):
    id = models.AutoField(primary_key=True)
    status = models.TextField(default="open")

    class Meta:
        app_label = "park"


class OrderSerializer(serializers.ModelSerializer):
    class Meta:
        model = Order
        fields = "__all__"


class FacetFilter(filters.BaseFilterBackend):
    def filter_queryset(self, request, queryset, view):
        query = request.query_params
        lookups = {f"{name}__in": query.getlist(name) for name in ["kind", "status"] if name in query}
        lookups.update({name: query[name] for name in ["height__gte"] if name in query})
        return queryset.filter(**lookups)


class SharedList(generics.ListAPIView):
    filter_backends = [FacetFilter, filters.SearchFilter, filters.OrderingFilter]
    ordering = ["id"]

    @property
    def default_response_headers(self):
        sharing = {"Access-Control-Allow-Origin": "*", "Access-Control-Allow-Headers": "content-type"}
        return {**super().default_response_headers, **sharing}


class Trees(SharedList):
    queryset = Tree.objects.all()
    serializer_class = TreeSerializer
    search_fields = ["kind"]


class Orders(SharedList):
    queryset = Order.objects.all()
    serializer_class = OrderSerializer
    pagination_class = pagination.LimitOffsetPagination

    def post(self, request):
        """Ships the orders that the summary of a selection stands for."""
        summary = request.data
        chosen = Order.objects.filter(id__in=summary["ids"])
        if summary["all"]:
            chosen |= self.filter_queryset(self.get_queryset()).exclude(id__in=summary["except"])
        return Response({"shipped": chosen.update(status="shipped")})


urlpatterns = [
    path("numbers", Trees.as_view(pagination_class=pagination.PageNumberPagination)),
    path("offsets", Trees.as_view(pagination_class=pagination.LimitOffsetPagination)),
    path("cursors", Trees.as_view(pagination_class=pagination.CursorPagination)),
    path("orders", Orders.as_view()),
]


class Server(ThreadingMixIn, WSGIServer):
    """A browser opens connections that it does not use, and one of those would hold up a single thread."""

    daemon_threads = True


with connection.schema_editor() as editor:
    editor.create_model(Tree)
    editor.create_model(Order)
Order.objects.bulk_create(Order(id=id) for id in range(1, 5001))
Tree.objects.bulk_create(Tree(id=id, height=id, kind="elm" if id % 3 else "oak") for id in range(1, 231))

server = make_server("127.0.0.1", 0, get_wsgi_application(), Server)
print(f"http://127.0.0.1:{server.server_port}", flush=True)
server.serve_forever()
